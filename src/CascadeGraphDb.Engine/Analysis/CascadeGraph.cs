namespace CascadeGraphDb.Engine;

/// <summary>
/// One story's active edges. Its members are the voters who have one, numbered from 0 in activation order,
/// so a parent's number is always below its child's.
/// </summary>
public sealed class CascadeGraph
{
    internal CascadeGraph()
    {
    }

    /// <summary>The story's id.</summary>
    public string StoryId { get; internal init; } = "";

    /// <summary>All voters of the story, members or not.</summary>
    public int Votes { get; internal init; }

    /// <summary>The number of members.</summary>
    public int Count => Users.Length;

    /// <summary>The number of active edges.</summary>
    public int ActiveEdges => Parents.Length;

    internal long FirstVote { get; init; }

    internal long LastVote { get; init; }

    /// <summary>By member, the number in the network.</summary>
    internal int[] Users { get; init; } = [];

    internal string[] NetworkUserIds { get; init; } = [];

    internal int[] Orders { get; init; } = [];

    internal long[] Times { get; init; } = [];

    internal int[] OutDegrees { get; init; } = [];

    internal int[] ParentStarts { get; init; } = [];

    internal int[] Parents { get; init; } = [];

    /// <summary>Runs beside <see cref="Parents"/>, or is null where every edge has the options' alpha.</summary>
    internal double[]? Alphas { get; init; }

    /// <summary>By member, or null where every seed weighs 1.</summary>
    internal double[]? Weights { get; init; }

    /// <summary>The members whose active edges lead to this one, in ascending order. A seed has none.</summary>
    public ReadOnlySpan<int> ParentsOf(int member) => Parents.Group(ParentStarts, member);

    /// <summary>The id of a member.</summary>
    public string UserIdOf(int member) => NetworkUserIds[Users[member]];

    internal bool IsSeed(int member) => ParentStarts[member] == ParentStarts[member + 1];

    internal ReadOnlySpan<double> AlphasOf(int member) => Alphas is null ? [] : Alphas.Group(ParentStarts, member);

    internal double WeightOf(int member) => Weights?[member] ?? 1;
}
