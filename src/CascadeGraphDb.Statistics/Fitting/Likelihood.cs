namespace CascadeGraphDb.Statistics;

/// <summary>
/// The mean log-likelihood that a solver climbs. Each run of close values is stood in for by two weighted points with
/// the run's first three moments (Gauss's rule), so that a step costs the same for a thousand values as for millions.
/// </summary>
internal sealed class Likelihood
{
    /// <summary>The rule's error goes with the fourth power of a run's width; this leaves about 1e-9.</summary>
    private const double FineWidth = 0.04;
    private const double RoughWidth = 0.5;

    /// <summary>With less of a distribution above the edge, rounding would swamp its likelihood there.</summary>
    private const double LeastLogKept = -1e5;

    private readonly List<(double Value, double Weight)> _points = [];
    private readonly bool _discrete;

    private Likelihood(Observations data, double edge, double width)
    {
        (_discrete, Edge) = (data.IsDiscrete, edge);
        int first = data.IndexFrom(edge);
        ReadOnlySpan<double> values = data.Values;
        int longest = (int)Math.Max(2, (values.Length - first) * width / 8);
        for (int start = first, end; start < values.Length; start = end)
        {
            // Runs narrow towards the smallest value, where a Weibull's location may lie.
            double reach = values[start] + (width * (values[start] - values[first]));
            end = Math.Min(Math.Max(start + 1, data.IndexFrom(reach)), start + longest);
            AddRun(data, start, end, data.CountFrom(first));
        }
    }

    /// <summary>Where distributions are cut off, or 0 if they are not.</summary>
    public double Edge { get; }

    /// <summary>The values, closely enough to give the exact estimates to six digits.</summary>
    public static Likelihood Fine(Observations data) => new(data, data.Edge, FineWidth);

    /// <summary>The same for the values from xmin on.</summary>
    public static Likelihood Tail(Observations data, double xmin) => new(data, data.LowerEdge(xmin), FineWidth);

    /// <summary>A sketch, for finding which peak is the highest.</summary>
    public static Likelihood Rough(Observations data) => new(data, data.Edge, RoughWidth);

    public double Of(Distribution distribution)
    {
        double sum = 0;
        foreach (var (value, weight) in _points)
        {
            sum += weight * distribution.LogLikelihood(value, _discrete);
        }

        double logKept = distribution.LogSurvival(Edge);
        return logKept < LeastLogKept ? double.NegativeInfinity : sum - logKept;
    }

    /// <summary>The mean and standard deviation of ln(x - location), between two quantiles.</summary>
    public (double Mean, double Deviation) LogMoments(double location = 0, double from = 0, double to = 1)
    {
        List<(double Log, double Weight)> part = [];
        double passed = 0;
        foreach (var (value, weight) in _points)
        {
            // A rounded value may lie at or below the location, so long as some of its interval is above.
            double above = _discrete ? Math.Max(value - location, (value + 0.5 - location) / 2) : value - location;
            double overlap = Math.Max(0, Math.Min(to, passed + weight) - Math.Max(from, passed));
            part.Add((Math.Log(above), overlap / (to - from)));
            passed += weight;
        }

        double mean = part.Sum(point => point.Weight * point.Log);
        return (mean, Math.Sqrt(part.Sum(point => point.Weight * (point.Log - mean) * (point.Log - mean))));
    }

    private void AddRun(Observations data, int start, int end, double total)
    {
        ReadOnlySpan<double> values = data.Values;
        if (end - start <= 2)
        {
            for (int index = start; index < end; index++)
            {
                _points.Add((values[index], data.CountAt(index) / total));
            }

            return;
        }

        double count = data.CountFrom(start) - data.CountFrom(end);
        double origin = values[start], span = values[end - 1] - origin;
        double mean = 0, variance = 0, third = 0;
        for (int index = start; index < end; index++)
        {
            mean += data.CountAt(index) / count * ((values[index] - origin) / span);
        }

        for (int index = start; index < end; index++)
        {
            double offset = ((values[index] - origin) / span) - mean;
            double square = data.CountAt(index) / count * offset * offset;
            (variance, third) = (variance + square, third + (square * offset));
        }

        double centre = third / (2 * variance), half = Math.Sqrt((centre * centre) + variance);
        _points.Add((origin + (span * (mean + centre - half)), count / total * (half + centre) / (2 * half)));
        _points.Add((origin + (span * (mean + centre + half)), count / total * (half - centre) / (2 * half)));
    }
}
