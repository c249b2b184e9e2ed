using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics;

/// <summary>The six properties whose distributions the paper studies. They are named as in the result tables.</summary>
public enum CascadeProperty
{
    /// <summary>The cascades of each story.</summary>
    Cascades,

    /// <summary>The members of each cascade.</summary>
    Size,

    /// <summary>The largest out-degree in each cascade.</summary>
    Spread,

    /// <summary>The longest path in each cascade.</summary>
    Diameter,

    /// <summary>The mean length of each cascade's paths.</summary>
    AvgPathLength,

    /// <summary>The logarithm to base 10 of each cascade's number of paths.</summary>
    Log10TotalPaths,
}

/// <summary>A network's stories and cascades, without the members and vectors that would fill the memory.</summary>
public sealed class CascadeCensus
{
    /// <summary>Gathers stories and their cascades that are already computed.</summary>
    public CascadeCensus(IEnumerable<StorySummary> stories, IEnumerable<Cascade> cascades) =>
        (Stories, Cascades) = ([.. stories], [.. cascades]);

    /// <summary>The stories.</summary>
    public IReadOnlyList<StorySummary> Stories { get; }

    /// <summary>Their cascades. A story whose vectors were omitted has none here.</summary>
    public IReadOnlyList<Cascade> Cascades { get; }

    /// <summary>Analyzes every story of a network.</summary>
    /// <param name="network">The network.</param>
    /// <param name="options">How cascades are computed.</param>
    /// <param name="threads">How many stories are in hand at once. The default is one for each core.</param>
    /// <param name="cancellation">Stops the work between stories.</param>
    public static CascadeCensus Of(
        Network network, CascadeOptions options, int? threads = null, CancellationToken cancellation = default)
    {
        var kept = network.AnalyzeAll(options, result => (result.Story, result.Cascades), threads, cancellation);
        return new CascadeCensus(kept.Select(one => one.Story), kept.SelectMany(one => one.Cascades));
    }

    /// <summary>
    /// A property's values, with its floor: a cascade has 2 members or more, for one. The four counts are discrete,
    /// unless <paramref name="continuous"/> is set.
    /// </summary>
    public Observations Observe(CascadeProperty property, bool continuous = false)
    {
        Observations values = ObserveWithoutFloor(property, continuous);
        return property switch
        {
            CascadeProperty.Cascades => values,
            CascadeProperty.Size => values.From(2),

            // No family can give the 0 of one path, so two paths are the least. The margin allows for rounding.
            CascadeProperty.Log10TotalPaths => values.From(Math.Log10(2) - 1e-12),
            _ => values.From(1),
        };
    }

    /// <summary>The same values, to be fitted as the paper does: as if any positive one could have occurred.</summary>
    public Observations ObserveWithoutFloor(CascadeProperty property, bool continuous = false) => Observations.Of(
        property switch
        {
            CascadeProperty.Cascades => Stories.Select(story => (double)story.Cascades),
            CascadeProperty.Size => Cascades.Select(cascade => (double)cascade.Size),
            CascadeProperty.Spread => Cascades.Select(cascade => (double)cascade.Spread),
            CascadeProperty.Diameter => Cascades.Select(cascade => (double)cascade.Diameter),
            CascadeProperty.AvgPathLength => Cascades.Select(cascade => cascade.Paths.AverageLength!.Value),
            CascadeProperty.Log10TotalPaths => Cascades.Select(cascade => cascade.Paths.Count.Log10!.Value),
            _ => throw new ArgumentOutOfRangeException(nameof(property)),
        },
        discrete: !continuous && property < CascadeProperty.AvgPathLength);
}
