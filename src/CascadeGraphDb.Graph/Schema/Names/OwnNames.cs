using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>The names that the tool adds to a graph, before any prefix.</summary>
internal static class OwnNames
{
    /// <summary>The property that a Cypher user sets to true to have a story recomputed.</summary>
    public const string Stale = "stale";

    public static IReadOnlyList<string> Labels { get; } =
        ["Activation", "Cascade", "PendingActivation", "PendingCascade", "RetiredResult"];

    /// <summary>Findings that depend on the whole network, and are written on request.</summary>
    public static IReadOnlyList<string> StoryFindings { get; } =
        ["transmissionRate", "transmissionRateLow", "transmissionRateHigh", "anomalyScore", "anomalyReason"];

    public static IReadOnlyList<string> StoryResults { get; } =
        [.. ResultTables.Stories.Columns.Skip(1).Select(column => column.Name), "computedAt", .. StoryFindings];

    public static IReadOnlyList<string> StoryProperties { get; } = [.. StoryResults, Stale];

    public static IReadOnlyList<string> UserProperties { get; } =
        [.. ResultTables.Users.Columns.Skip(1).Select(column => column.Name), "cascadeFriends"];

    public static string[] Prefixed(this GraphMapping mapping, IEnumerable<string> names) =>
        [.. names.Select(name => mapping.Prefix + name)];

    /// <summary>A map that removes these properties when added to a node.</summary>
    public static Values Cleared(this GraphMapping mapping, IEnumerable<string> names) =>
        new(mapping.Prefixed(names).Select(name => KeyValuePair.Create(name, (object?)null)));
}
