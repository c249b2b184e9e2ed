namespace CascadeGraphDb.Statistics.Inference;

/// <summary>How far a story or cascade is from others of its size. It is a lead to follow, not a verdict.</summary>
/// <param name="Signature">Which one it is.</param>
/// <param name="Score">The length of its vector of robust z-scores. What is ordinary depends on the data.</param>
/// <param name="Reason">The measure that is furthest out, with its value and the usual one.</param>
public sealed record Anomaly(Signature Signature, double Score, string Reason)
{
    /// <summary>The percentage of all that were scored whose score is lower, with half of those that tie.</summary>
    public double Percentile { get; init; }

    /// <summary>Whether it is worth a look. At most about 5% of ordinary data is.</summary>
    public bool Flagged { get; init; }
}

/// <summary>Ranks stories, or cascades, by how odd they are.</summary>
public static class Anomalies
{
    /// <summary>With fewer members there are too few ways to grow for any to be odd.</summary>
    public const int SmallestSize = 5;

    /// <summary>Enough that the odd ones stay a minority, even where they are all of one size.</summary>
    private const int FewestPeers = 100;

    /// <summary>The top 5% are flagged only from this score on, so that tame data may have no flag.</summary>
    private const double LeastFlagged = 4;

    /// <summary>More than 5% are flagged only where they pass this score, and so many times the median one.</summary>
    private const double Extreme = 8, TimesTheMedian = 4;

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
            Norm[] norms = Array.ConvertAll(OddMeasure.All, measure => new Norm(measure, peers));
            scored.AddRange(peers.Where(peer => peer.Size >= SmallestSize).Select(peer => new Anomaly(
                peer,
                Math.Sqrt(norms.Sum(norm => Math.Pow(norm.Z(peer), 2))),
                norms.MaxBy(norm => Math.Abs(norm.Z(peer)))!.Explain(peer))));
        }

        return [.. Calibrated([.. scored.OrderByDescending(anomaly => anomaly.Score)])];
    }

    private static IEnumerable<Anomaly> Calibrated(Anomaly[] ranked)
    {
        int above = 0;
        foreach (Anomaly[] tied in ranked.GroupBy(anomaly => anomaly.Score, (_, group) => group.ToArray()))
        {
            double score = tied[0].Score, percentile = 100 - (100 * (above + (tied.Length / 2.0)) / ranked.Length);
            above += tied.Length;
            bool flagged = (above <= ranked.Length / 20 && score >= LeastFlagged)
                || score >= Math.Max(Extreme, TimesTheMedian * ranked[ranked.Length / 2].Score);
            foreach (Anomaly anomaly in tied)
            {
                yield return anomaly with { Percentile = percentile, Flagged = flagged };
            }
        }
    }
}
