namespace CascadeGraphDb.Graph;

/// <summary>What to take out of a graph.</summary>
public sealed record ForgetOptions
{
    /// <summary>Users to remove with their votes and links. Later loads pass over these ids.</summary>
    public IReadOnlyList<string> Users { get; init; } = [];

    /// <summary>Stories to remove with their votes. A later load may bring them back.</summary>
    public IReadOnlyList<string> Stories { get; init; } = [];

    /// <summary>Also removes the stories whose last vote is older than this.</summary>
    public DateTimeOffset? Before { get; init; }

    /// <summary>Counts what would go, and changes nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>Allows deleting what no load wrote, and so what no load could bring back.</summary>
    public bool OwnGraph { get; init; }
}
