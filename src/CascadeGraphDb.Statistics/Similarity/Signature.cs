using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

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
    public static Signature OfStory(StoryResult result) => OfStory(result.Story, Cores.DeepestReached(result.Graph));

    /// <summary>The signatures of a story's cascades, by rank.</summary>
    public static IReadOnlyList<Signature> OfCascades(StoryResult result) => OfBoth(result).Cascades;

    /// <summary>The signatures of a story and of its cascades, for little more work than either.</summary>
    public static (Signature Story, IReadOnlyList<Signature> Cascades) OfBoth(StoryResult result)
    {
        int[] cores = Cores.DeepestReached(result.Graph);
        return (OfStory(result.Story, cores), [.. result.Cascades.Select(one => OfCascade(one, cores[one.Seed]))]);
    }

    /// <summary>The columns that say which story, or which cascade, a row describes.</summary>
    internal static IEnumerable<Column<T>> KeyColumns<T>(Func<T, Signature> of, bool cascades) => new[]
    {
        Column<T>.Text("storyId", row => of(row).StoryId, "The story"),
        Column<T>.Text("seedId", row => of(row).SeedId, "The cascade's seed"),
    }.Take(cascades ? 2 : 1);

    private static Signature OfStory(StorySummary story, int[] cores) => new()
    {
        StoryId = story.StoryId,
        Size = story.FanVotes + story.Cascades,
        Diameter = story.Diameter,
        Spread = story.Spread,
        Core = cores is [] ? 0 : cores.Max(),
        Growth = story.Growth,
        EarlyGrowth = story.EarlyGrowth,
        Log10Paths = story.Paths.Count.Log10 ?? 0,
        StructuralVirality = story.Forest.StructuralVirality ?? 0,
        Lifetime = story.Lifetime,
        SeedShare = 1 - ((double)story.FanVotes / Math.Max(1, story.Votes)),
    };

    private static Signature OfCascade(Cascade cascade, int core) => new()
    {
        StoryId = cascade.StoryId,
        SeedId = cascade.SeedId,
        Size = cascade.Size,
        Diameter = cascade.Diameter,
        Spread = cascade.Spread,
        Core = Math.Min(core, cascade.Size - 1),
        Growth = cascade.Growth,
        EarlyGrowth = cascade.EarlyGrowth,
        Shape = cascade.Shape,
        Log10Paths = cascade.Paths.Count.Log10 ?? 0,
        StructuralVirality = cascade.Tree.StructuralVirality ?? 0,
        Lifetime = cascade.Lifetime,
        SeedShare = 1.0 / cascade.Size,
    };
}
