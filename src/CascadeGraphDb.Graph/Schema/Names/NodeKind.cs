using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A kind of node that holds results.</summary>
/// <param name="Label">Its label, before any mapping.</param>
/// <param name="Table">The table whose columns it holds.</param>
/// <param name="Properties">All that the tool writes on it, before any prefix.</param>
internal sealed record NodeKind(string Label, Table Table, IReadOnlyList<string> Properties)
{
    public static NodeKind Story { get; } = new("Story", ResultTables.Stories, OwnNames.StoryProperties);

    public static NodeKind User { get; } = new("User", ResultTables.Users, OwnNames.UserProperties);

    public static NodeKind Cascade { get; } = new(
        "Cascade", ResultTables.Cascades, [.. OwnNames.ColumnsOf(ResultTables.Cascades), .. OwnNames.CascadeFindings]);

    public static NodeKind Activation { get; } =
        new("Activation", ResultTables.Activations, [.. OwnNames.ColumnsOf(ResultTables.Activations)]);

    public static IReadOnlyList<NodeKind> All { get; } = [Story, User, Cascade, Activation];

    /// <summary>The names that this release takes for itself in a graph.</summary>
    public static IReadOnlyList<string> Claims { get; } =
        [.. All.SelectMany(kind => kind.Properties.Select(kind.Claim))];

    /// <summary>Whether the tool makes these nodes, where it only adds properties to the others.</summary>
    public bool IsResult => OwnNames.Labels.Contains(Label);

    /// <summary>How a graph records that a property is the tool's.</summary>
    public string Claim(string property) => $"{Label}.{property}";

    public string LabelIn(GraphMapping mapping) =>
        IsResult ? mapping.LabelPrefix + Label : this == Story ? mapping.StoryLabel : mapping.UserLabel;

    public string NameIn(GraphMapping mapping, string property) => IsResult ? property : mapping.Prefix + property;
}
