namespace CascadeGraphDb.Statistics;

/// <summary>Climbs from several ways of splitting the data, since a mixture's likelihood has several peaks.</summary>
internal static class MixedWeibullFitter
{
    /// <summary>A component whose ln x spreads over less than 1/150 of the data's has collapsed.</summary>
    private const double Narrowest = -5;

    private const string Collapses = "One component collapses onto a single value, where the likelihood has no bound.";

    public static Fit Run(Observations data)
    {
        // Where many exact values lie at the floor, a component piles up there, after a long search.
        if (data.Floor is not null && data.TiedShare() <= (double)data.CountAt(0) / data.Count)
        {
            return Fit.NotConverged(Family.MixedWeibull, Collapses);
        }

        var fine = Likelihood.Fine(data);
        var (mean, deviation) = fine.LogMoments();

        // The coordinates are the log odds of the first component, then each one's centre and log width in ln x.
        Coordinate odds = new(-15, 15), centre = new(-1000, 1000), width = new(Narrowest, 6);
        var model = new Model(
            point => new MixedWeibull(
                1 / (1 + Math.Exp(-point[0])), Component(point[1], point[2]), Component(point[3], point[4])),
            odds, centre, width, centre, width);
        double[][] starts = [Split(0.5), Split(0.2), Split(0.8), Split(0.97), [0, 0, -0.7, 0, 0.5], [2, 0, 0, 0, 3]];
        bool collapsed = false;
        foreach (Peak peak in model.Peaks(Likelihood.Rough(data), fine, starts))
        {
            bool spike = model.IsFlatTo(Narrowest, 2, peak, fine) || model.IsFlatTo(Narrowest, 4, peak, fine);

            // On rounded values a spike has a finite likelihood. On continuous ones it could be made as high as wished.
            if (!spike || data.IsDiscrete)
            {
                double fewer = data.Count / (1 + Math.Exp(Math.Abs(OddsAboveFloor(peak.Point))));
                return Fit.Of(Family.MixedWeibull, model.At(peak.Point), 5, data)
                    .Reject(spike ? "One component is a spike at one value, so its shape is not determined." : null)
                    .Reject(fewer < 5 ? "One component holds fewer than 5 values." : null);
            }

            collapsed = true;
        }

        return Fit.NotConverged(Family.MixedWeibull, collapsed ? Collapses : Model.Stalled);

        Weibull Component(double at, double logWidth) =>
            WeibullFitter.WithLogMoments(mean + (deviation * at), deviation * Math.Exp(logWidth));

        double OddsAboveFloor(double[] point) => point[0]
            + Component(point[1], point[2]).LogSurvival(data.Edge)
            - Component(point[3], point[4]).LogSurvival(data.Edge);

        double[] Split(double share) => [Math.Log(share / (1 - share)), .. Part(0, share), .. Part(share, 1)];

        double[] Part(double from, double to)
        {
            var part = fine.LogMoments(0, from, to);
            return [(part.Mean - mean) / deviation, Math.Log(Math.Max(0.25, part.Deviation / deviation))];
        }
    }
}
