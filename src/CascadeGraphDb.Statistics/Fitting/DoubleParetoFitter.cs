namespace CascadeGraphDb.Statistics;

internal static class DoubleParetoFitter
{
    /// <summary>A part that gives ln x less than 1/150 of its standard deviation is as good as absent.</summary>
    private const double Absent = -5;

    private static readonly string[] WhenAbsent =
    [
        "alpha is not determined: the data show no power law in the upper tail.",
        "beta is not determined: the data show no power law in the lower tail.",
        "sigma is not determined: the data show no lognormal body.",
    ];

    public static Fit Run(Observations data)
    {
        var fine = Likelihood.Fine(data);
        var (mean, deviation) = fine.LogMoments();

        // The coordinates are the logarithms of 1/alpha, 1/beta and sigma, then the mean of ln x, which unlike mu
        // hardly moves with the other three.
        Coordinate part = new(Absent, 5);
        var model = new Model(
            point =>
            {
                double up = deviation * Math.Exp(point[0]), down = deviation * Math.Exp(point[1]);
                double mu = mean + (deviation * point[3]) - up + down;
                return new DoubleParetoLognormal(1 / up, 1 / down, mu, deviation * Math.Exp(point[2]));
            },
            part, part, part, new(-100, 100));
        double[][] starts = [[-0.6, -0.6, -0.5, 0], [-0.1, -2, -1.5, 0], [-2, -0.1, -1.5, 0], [-1.5, -1.5, -0.1, 0]];
        if (model.Peaks(Likelihood.Rough(data), fine, starts).FirstOrDefault() is not { } peak)
        {
            return Fit.NotConverged(Family.DoubleParetoLognormal, Model.Stalled);
        }

        return WhenAbsent.Where((_, coordinate) => model.IsFlatTo(Absent, coordinate, peak, fine))
            .Aggregate(
                Fit.Of(Family.DoubleParetoLognormal, model.At(peak.Point), 4, data),
                (fit, warning) => fit.Warn(warning));
    }
}
