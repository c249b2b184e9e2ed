namespace CascadeGraphDb.Statistics;

internal static class LognormalFitter
{
    public static Fit Run(Observations data)
    {
        // For continuous values the moments of ln x are the answer; for rounded ones they are a good start.
        var likelihood = Likelihood.Fine(data);
        var (mean, deviation) = likelihood.LogMoments();
        var model = new Model(
            point => new Lognormal(mean + (deviation * point[0]), deviation * Math.Exp(point[1])),
            new(-100, 100),
            new(-7, 7));
        Peak peak = data.IsDiscrete ? model.Climb(likelihood, [0, 0]) : new Peak([0, 0], 0, Converged: true);
        return peak.Converged
            ? Fit.Of(Family.Lognormal, model.At(peak.Point), 2, data)
            : Fit.NotConverged(Family.Lognormal, Model.Stalled);
    }
}
