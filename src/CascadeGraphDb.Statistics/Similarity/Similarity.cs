using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A story or cascade that is like another.</summary>
/// <param name="Signature">Which one it is.</param>
/// <param name="Distance">The root mean square of the measures' differences, each in standard deviations.</param>
public sealed record Neighbour(Signature Signature, double Distance);

/// <summary>A shape, and how common it is.</summary>
/// <param name="Example">The first cascade that has it.</param>
/// <param name="Cascades">The cascades that have it.</param>
/// <param name="Share">Their share of all cascades.</param>
public sealed record ShapeCount(Signature Example, int Cascades, double Share);

/// <summary>Finds stories and cascades that are alike.</summary>
public static class Similarity
{
    /// <summary>
    /// None depends on ids or on the clock. Counts are compared by ratio, and no steps means no shares.
    /// </summary>
    private static readonly Func<Signature, double>[] Measures =
    [
        signature => signature.Growth.Branching ?? 0,
        signature => signature.Growth.Chaining ?? 0,
        signature => signature.Growth.Community ?? 0,
        signature => signature.EarlyGrowth.Branching ?? 0,
        signature => signature.EarlyGrowth.Chaining ?? 0,
        signature => signature.EarlyGrowth.Community ?? 0,
        signature => Math.Log(1 + signature.Size),
        signature => Math.Log(1 + signature.Diameter),
        signature => Math.Log(1 + signature.Spread),
        signature => Math.Log(1 + signature.Core),
        signature => Math.Log(1 + signature.Log10Paths),
        signature => Math.Log(1 + signature.StructuralVirality),
        signature => signature.SeedShare,
    ];

    /// <summary>The others nearest to a target, nearest first. Ties keep the order of <paramref name="all"/>.</summary>
    public static IReadOnlyList<Neighbour> Nearest(IReadOnlyList<Signature> all, Signature target, int count)
    {
        double[] squares = new double[all.Count];
        foreach (Func<Signature, double> measure in Measures)
        {
            double[] values = [.. all.Select(measure)];
            double deviation = values.PopulationStandardDeviation(), own = measure(target);
            for (int index = 0; index < values.Length && deviation > 1e-9; index++)
            {
                squares[index] += Math.Pow((values[index] - own) / deviation, 2);
            }
        }

        return [.. all
            .Select((other, index) => new Neighbour(other, Math.Sqrt(squares[index] / Measures.Length)))
            .Where(other => other.Signature.StoryId != target.StoryId || other.Signature.SeedId != target.SeedId)
            .OrderBy(other => other.Distance)
            .Take(count)];
    }

    /// <summary>Every shape among the cascades: the commonest first, and of those the smallest.</summary>
    public static IReadOnlyList<ShapeCount> CommonestShapes(IReadOnlyList<Signature> cascades) => [.. cascades
        .Where(cascade => cascade.Shape is not null)
        .GroupBy(cascade => cascade.Shape)
        .Select(shape => new ShapeCount(shape.First(), shape.Count(), (double)shape.Count() / cascades.Count))
        .OrderByDescending(shape => shape.Cascades)
        .ThenBy(shape => shape.Example.Size)];
}
