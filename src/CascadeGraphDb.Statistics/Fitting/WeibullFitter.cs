using MathNet.Numerics;

namespace CascadeGraphDb.Statistics;

/// <summary>Fits shape and scale at each location, and searches that profile for its peak.</summary>
internal sealed class WeibullFitter(Observations data)
{
    /// <summary>The shape, times the standard deviation of ln x, is this for every Weibull.</summary>
    private const double ShapeTimesDeviation = Constants.Pi / (Constants.Sqrt2 * Constants.Sqrt3);

    /// <summary>
    /// Half of chi-square's 95th percentile: the gain in log-likelihood that earns one more parameter.
    /// </summary>
    private const double SignificantGain = 1.92;

    private readonly Likelihood _likelihood = Likelihood.Fine(data);
    private double[] _lastPoint = [0, 0];

    /// <summary>The Weibull whose ln(x - location) has these moments.</summary>
    public static Weibull WithLogMoments(double mean, double deviation, double location = 0) =>
        new(
            ShapeTimesDeviation / deviation,
            mean + (Constants.EulerMascheroni * deviation / ShapeTimesDeviation),
            location);

    public Fit Run()
    {
        double[] locations = Locations();
        double[] heights = [.. locations.Select(location => At(location).Height)];

        // For continuous values the likelihood ends by rising without bound, so only a peak before that counts.
        int last = locations.Length - 1;
        int[] peaks = [.. Enumerable.Range(0, data.IsDiscrete ? last + 1 : last).Where(index =>
            heights[index] > heights[Math.Max(0, index - 1)] - 1e-12
            && heights[index] >= heights[Math.Min(last, index + 1)])];
        if (peaks.Length == 0 || !double.IsFinite(heights.Max()))
        {
            return WithoutPeak();
        }

        int best = peaks.MaxBy(index => heights[index]);
        double refined = GoldenSection.Maximize(
            location => At(location).Height, locations[Math.Max(0, best - 1)], locations[Math.Min(last, best + 1)]);
        double found = At(refined).Height > heights[best] + 1e-13 ? refined : locations[best];
        return Result(found, 3).Warn(found == 0 ? "The location is at its lower limit, 0." : null);
    }

    /// <summary>
    /// From 0, ever closer to the smallest value; if that is rounded, also across all that rounds to it.
    /// </summary>
    private double[] Locations()
    {
        double smallest = data.Values[0], edge = Math.Max(0, data.LowerEdge(smallest)), top = data.UpperEdge(smallest);
        double closest = Math.Max(edge * 1e-12, Math.Min(edge, data.Values[1] - smallest) / 1000);
        List<double> locations = [];
        for (double gap = edge; gap > closest; gap /= 2)
        {
            locations.Add(edge - gap);
        }

        double[] across = data.IsDiscrete ? [0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.9999] : [];
        return [.. locations.Concat(across.Select(part => edge + (part * (top - edge)))).Distinct()];
    }

    private Fit WithoutPeak()
    {
        const string Unbounded = "The likelihood has no peak below the smallest value, so the location is held";
        double near = Math.Max(0, data.Values[0] - (data.Values[1] - data.Values[0]));
        return (At(near).Height - At(0).Height) * data.Count > SignificantGain
            ? Result(near, 3).Warn($"{Unbounded} as far below it as the next value is above.")
            : Result(0, 2).Warn($"{Unbounded} at 0.");
    }

    private Fit Result(double location, int free) => At(location) is { Converged: true } found
        ? Fit.Of(Family.Weibull, found.Weibull, free, data).Warn(found.Warning)
        : Fit.NotConverged(Family.Weibull, Model.Stalled);

    private (Distribution Weibull, double Height, bool Converged, string? Warning) At(double location)
    {
        if (TailModels.Suit(_likelihood, location))
        {
            Model tail = TailModels.Weibull(_likelihood, location);
            Peak reached = tail.Climb(_likelihood, TailModels.Start);
            return (tail.At(reached.Point), reached.Value, reached.Converged, TailModels.WarningAt(reached, tail));
        }

        var (mean, deviation) = _likelihood.LogMoments(location);
        var model = new Model(
            point => WithLogMoments(mean + (deviation * point[0]), deviation * Math.Exp(point[1]), location),
            new(-100, 100),
            new(-7, 7));
        Peak peak = model.Climb(_likelihood, _lastPoint);

        // A far outlier overflows a narrow start, and a wide one always holds it.
        peak = peak.Converged ? peak : model.Climb(_likelihood, [0, 5]);
        _lastPoint = peak.Converged ? peak.Point : _lastPoint;
        return (model.At(peak.Point), peak.Value, peak.Converged, null);
    }
}
