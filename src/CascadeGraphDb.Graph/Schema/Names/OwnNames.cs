using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>The names that the tool adds to a graph, before any prefix.</summary>
internal static class OwnNames
{
    /// <summary>The property that a Cypher user sets to true to have a story recomputed.</summary>
    public const string Stale = "stale";

    public static IReadOnlyList<string> Labels { get; } =
        ["Activation", "Cascade", "PendingActivation", "PendingCascade", "RetiredResult"];

    public static IReadOnlyList<string> StoryFindings { get; } = [.. Finding.All.Select(finding => finding.Property)];

    public static IReadOnlyList<string> CascadeFindings { get; } =
        [.. Finding.All.Where(finding => finding.OnCascades).Select(finding => finding.Property)];

    public static IReadOnlyList<string> StoryResults { get; } =
        [.. ColumnsOf(ResultTables.Stories), "computedAt", .. StoryFindings];

    public static IReadOnlyList<string> StoryProperties { get; } = [.. StoryResults, Stale, "cascadeParents"];

    public static IReadOnlyList<string> UserProperties { get; } = [.. ColumnsOf(ResultTables.Users), "cascadeFriends"];

    /// <summary>The labels and relationship types that no mapping changes.</summary>
    private static IReadOnlyList<string> Fixed { get; } =
    [
        "CascadeInfo", "CascadeState", "CascadeRun", "CascadeLease", "CascadeForgotten",
        "ACTIVATED_AS", "IN_STORY", "SEEDED_BY", "INFLUENCED", "STATE_OF",
    ];

    /// <summary>A table's columns after the first, which is the id of the story or user.</summary>
    public static IEnumerable<string> ColumnsOf(Table table) => table.Columns.Skip(1).Select(column => column.Name);

    /// <summary>Whether a label, a relationship type, or a property of stories or users is one of the tool's.</summary>
    public static bool Includes(GraphMapping mapping, string name) => Fixed
        .Concat(Labels.Select(label => mapping.LabelPrefix + label))
        .Concat(mapping.Prefixed([.. StoryProperties, .. UserProperties]))
        .Contains(name);

    public static string[] Prefixed(this GraphMapping mapping, IEnumerable<string> names) =>
        [.. names.Select(name => mapping.Prefix + name)];

    /// <summary>A map that removes these properties when added to a node.</summary>
    public static Values Cleared(this GraphMapping mapping, IEnumerable<string> names) =>
        new(mapping.Prefixed(names).Select(name => KeyValuePair.Create(name, (object?)null)));
}
