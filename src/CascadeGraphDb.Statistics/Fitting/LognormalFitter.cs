namespace CascadeGraphDb.Statistics;

internal static class LognormalFitter
{
    public static Fit Run(Observations data)
    {
        var likelihood = Likelihood.Fine(data);
        if (TailModels.Suit(likelihood))
        {
            Model tail = TailModels.Lognormal(likelihood);
            Peak reached = tail.Climb(likelihood, TailModels.Start);
            return Result(tail, reached).Warn(TailModels.WarningAt(reached, tail));
        }

        // For exact values with no floor the moments of ln x are the answer; for others they are a good start.
        var (mean, deviation) = likelihood.LogMoments();
        var model = new Model(
            point => new Lognormal(mean + (deviation * point[0]), deviation * Math.Exp(point[1])),
            new(-100, 100),
            new(-7, 7));
        bool solved = data is { IsDiscrete: false, Floor: null };
        return Result(model, solved ? new Peak([0, 0], 0, Converged: true) : model.Climb(likelihood, [0, 0]));

        Fit Result(Model climbed, Peak peak) => peak.Converged
            ? Fit.Of(Family.Lognormal, climbed.At(peak.Point), 2, data)
            : Fit.NotConverged(Family.Lognormal, Model.Stalled);
    }
}
