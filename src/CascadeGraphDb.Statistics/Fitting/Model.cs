namespace CascadeGraphDb.Statistics;

/// <summary>A family as a solver sees it: a box of coordinates, and the distribution at each point.</summary>
internal sealed record Model(Func<double[], Distribution> At, params Coordinate[] Box)
{
    public static string Stalled { get; } =
        $"No search reached a peak of the likelihood within {Newton.MaxIterations} steps.";

    public Peak Climb(Likelihood likelihood, double[] start) =>
        Newton.Maximize(point => likelihood.Of(At(point)), start, Box);

    /// <summary>
    /// Climbs a sketch of the data from each start, then the data itself from each distinct peak, highest first.
    /// </summary>
    public IEnumerable<Peak> Peaks(Likelihood rough, Likelihood fine, IEnumerable<double[]> starts) => starts
        .Select(start => Climb(rough, start))
        .OrderByDescending(peak => peak.Value)
        .DistinctBy(peak => Math.Round(peak.Value, 9))
        .Select(peak => Climb(fine, peak.Point))
        .Where(peak => peak.Converged);

    /// <summary>
    /// Whether the data are as likely with this coordinate at that limit, so that the peak does not fix it.
    /// </summary>
    public bool IsFlatTo(double limit, int coordinate, Peak peak, Likelihood likelihood)
    {
        double[] moved = [.. peak.Point];
        moved[coordinate] = limit;
        return likelihood.Of(At(moved)) >= peak.Value - 1e-8;
    }
}
