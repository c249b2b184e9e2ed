using System.Globalization;
using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>How far a story or cascade is from others of its size. It is a lead to follow, not a verdict.</summary>
/// <param name="Signature">Which one it is.</param>
/// <param name="Score">The length of its vector of robust z-scores. Up to about 3 is ordinary.</param>
/// <param name="Reason">The measure that is furthest out, with its value and the usual one.</param>
public sealed record Anomaly(Signature Signature, double Score, string Reason);

/// <summary>Ranks stories, or cascades, by how odd they are.</summary>
public static class Anomalies
{
    /// <summary>With fewer members there are too few ways to grow for any to be odd.</summary>
    public const int SmallestSize = 5;

    /// <summary>Enough that the odd ones stay a minority, even where they are all of one size.</summary>
    private const int FewestPeers = 100;

    /// <summary>Makes the median absolute deviation of a normal sample its standard deviation.</summary>
    private const double NormalConsistency = 1.4826;

    private static readonly Measure[] Measures =
    [
        new("tight group", null, "core number", one => one.Core, Same, 0.5),
        new("many routes", null, "log10 of paths a member", PathsPerMember, double.LogP1, 0.2),
        new("grew as a community", null, "share of rising steps", Community, Same, 0.2),
        new("grew as a chain", null, "share of falling steps", Chaining, Same, 0.2),
        new("deep", null, "diameter", one => one.Diameter, Math.Log, 0.5),
        new("one hub", null, "spread", one => one.Spread, Math.Log, 1),
        new("many fan votes", null, "share of fan votes", one => 1 - one.SeedShare, Same, 0.15),
        new("slow", "fast", "seconds a step", one => one.Lifetime / one.Diameter, Math.Log, 1),
    ];

    /// <summary>
    /// Scores those of <see cref="SmallestSize"/> or more, the oddest first. Give it stories or cascades, not both.
    /// </summary>
    public static IReadOnlyList<Anomaly> Rank(IEnumerable<Signature> signatures)
    {
        // Groups fill from the largest down, so those too small to score serve as peers only where others are few.
        Signature[] bySize = [.. signatures.Where(one => one.Size > 0).OrderByDescending(one => one.Size)];
        List<Anomaly> scored = [];
        for (int start = 0, end; start < bySize.Length && bySize[start].Size >= SmallestSize; start = end)
        {
            end = Math.Min(start + FewestPeers, bySize.Length);
            while (end < bySize.Length
                && (bySize[end].Size == bySize[end - 1].Size || bySize.Length - end < FewestPeers))
            {
                end++;
            }

            Signature[] peers = bySize[start..end];
            Norm[] norms = Array.ConvertAll(Measures, measure => new Norm(measure, peers));
            scored.AddRange(peers.Where(peer => peer.Size >= SmallestSize).Select(peer => new Anomaly(
                peer,
                Math.Sqrt(norms.Sum(norm => Math.Pow(norm.Z(peer), 2))),
                norms.MaxBy(norm => Math.Abs(norm.Z(peer)))!.Explain(peer))));
        }

        return [.. scored.OrderByDescending(anomaly => anomaly.Score)];
    }

    private static double Same(double share) => share;

    private static double Community(Signature one) => one.Growth.Community ?? 0;

    private static double Chaining(Signature one) => one.Growth.Chaining ?? 0;

    private static double PathsPerMember(Signature one) => Math.Max(0, one.Log10Paths - Math.Log10(one.Size));

    /// <summary>
    /// Values are compared after <paramref name="Scale"/>. <paramref name="LeastDeviation"/> stands in where peers
    /// hardly differ, as when nearly all are trees. Without a word for <paramref name="Low"/>, a low value is not odd.
    /// </summary>
    private sealed record Measure(
        string High, string? Low, string Name, Func<Signature, double> Of, Func<double, double> Scale,
        double LeastDeviation);

    /// <summary>What is usual for one measure among peers.</summary>
    private sealed class Norm
    {
        private readonly Measure _measure;
        private readonly double _median;
        private readonly double _deviation;

        public Norm(Measure measure, Signature[] peers)
        {
            (_measure, _median) = (measure, peers.Select(measure.Of).Median());
            double deviation = NormalConsistency * peers.Select(peer => Math.Abs(Excess(peer))).Median();
            _deviation = Math.Max(measure.LeastDeviation, deviation);
        }

        public double Z(Signature one) => (_measure.Low is null ? Math.Max(0, Excess(one)) : Excess(one)) / _deviation;

        public string Explain(Signature one) => Math.Abs(Z(one)) < 2
            ? "nothing stands out"
            : $"{(Z(one) > 0 ? _measure.High : _measure.Low)}: {_measure.Name} {Show(_measure.Of(one))}, "
                + $"against {Show(_median)} for its size";

        private static string Show(double value) =>
            value.ToString(value >= 100 ? "F0" : "G3", CultureInfo.InvariantCulture);

        private double Excess(Signature one) => _measure.Scale(_measure.Of(one)) - _measure.Scale(_median);
    }
}
