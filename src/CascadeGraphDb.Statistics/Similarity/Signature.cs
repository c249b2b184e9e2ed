using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// The few numbers by which stories, or cascades, are compared. It keeps no hold on the results that it came from,
/// so those of a whole network fit in memory.
/// </summary>
public sealed record Signature
{
    private Signature()
    {
    }

    /// <summary>The story.</summary>
    public string StoryId { get; private init; } = "";

    /// <summary>The cascade's seed, or null for a whole story.</summary>
    public string? SeedId { get; private init; }

    /// <summary>The members of the cascade, or of all the story's cascades.</summary>
    public int Size { get; private init; }

    /// <summary>The longest path.</summary>
    public int Diameter { get; private init; }

    /// <summary>The largest out-degree.</summary>
    public int Spread { get; private init; }

    /// <summary>
    /// The largest k for which a member is in a group where each has active edges with k others of the group.
    /// It is 1 for a tree and n - 1 for a clique of n, and never more than the size less 1.
    /// </summary>
    public int Core { get; private init; }

    /// <summary>How it grew over the whole story.</summary>
    public GrowthSignature Growth { get; private init; }

    /// <summary>How it grew over the story's first votes.</summary>
    public GrowthSignature EarlyGrowth { get; private init; }

    /// <summary>The cascade's <see cref="Cascade.Shape"/>, or null for a whole story.</summary>
    public ulong? Shape { get; private init; }

    internal double Log10Paths { get; private init; }

    internal double StructuralVirality { get; private init; }

    internal double Lifetime { get; private init; }

    /// <summary>The share of voters who are seeds, active or not.</summary>
    internal double SeedShare { get; private init; }

    /// <summary>The signature of a whole story.</summary>
    public static Signature OfStory(StoryResult result)
    {
        StorySummary story = result.Story;
        return new Signature
        {
            StoryId = story.StoryId,
            Size = story.FanVotes + story.Cascades,
            Diameter = story.Diameter,
            Spread = story.Spread,
            Core = Cores.DeepestReached(result.Graph).DefaultIfEmpty().Max(),
            Growth = story.Growth,
            EarlyGrowth = story.EarlyGrowth,
            Log10Paths = story.Paths.Count.Log10 ?? 0,
            StructuralVirality = story.Forest.StructuralVirality ?? 0,
            Lifetime = story.Lifetime,
            SeedShare = 1 - ((double)story.FanVotes / Math.Max(1, story.Votes)),
        };
    }

    /// <summary>The signatures of a story's cascades, by rank.</summary>
    public static IReadOnlyList<Signature> OfCascades(StoryResult result)
    {
        int[] cores = Cores.DeepestReached(result.Graph);
        return [.. result.Cascades.Select(cascade => new Signature
        {
            StoryId = cascade.StoryId,
            SeedId = cascade.SeedId,
            Size = cascade.Size,
            Diameter = cascade.Diameter,
            Spread = cascade.Spread,
            Core = Math.Min(cores[cascade.Seed], cascade.Size - 1),
            Growth = cascade.Growth,
            EarlyGrowth = cascade.EarlyGrowth,
            Shape = cascade.Shape,
            Log10Paths = cascade.Paths.Count.Log10 ?? 0,
            StructuralVirality = cascade.Tree.StructuralVirality ?? 0,
            Lifetime = cascade.Lifetime,
            SeedShare = 1.0 / cascade.Size,
        })];
    }
}
