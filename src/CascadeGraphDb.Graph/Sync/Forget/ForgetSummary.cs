namespace CascadeGraphDb.Graph;

/// <summary>What was taken out of a graph, or would be.</summary>
public sealed record ForgetSummary
{
    /// <summary>The users.</summary>
    public int Users { get; init; }

    /// <summary>The stories.</summary>
    public int Stories { get; init; }

    /// <summary>The votes of those users and on those stories.</summary>
    public long Votes { get; init; }

    /// <summary>The links from and to those users.</summary>
    public long Links { get; init; }

    /// <summary>The votes that stated one of those users as their parent.</summary>
    public long Parents { get; init; }

    /// <summary>The remaining stories that those users voted on.</summary>
    public int StoriesTouched { get; init; }

    /// <summary>The ids given for which the graph had no user.</summary>
    public IReadOnlyList<string> UnknownUsers { get; init; } = [];

    /// <summary>The ids given for which the graph had no story.</summary>
    public IReadOnlyList<string> UnknownStories { get; init; } = [];

    /// <summary>The compute that followed, or null if there was none.</summary>
    public ComputeSummary? Computed { get; init; }

    /// <summary>Whether the database's files were rewritten without the deleted data. A server's are not.</summary>
    public bool Purged { get; init; }
}
