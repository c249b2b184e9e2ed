namespace CascadeGraphDb.Graph;

/// <summary>One of a mapping's names for the user's input.</summary>
/// <param name="Option">Its property in <see cref="GraphMapping"/>.</param>
/// <param name="Survey">The statement under <c>schema/survey</c> that lists such names in a graph.</param>
/// <param name="In">Its value in a mapping.</param>
/// <param name="Owner">For a property, the label or type that has it.</param>
/// <param name="IsOptional">Whether a graph may well have none.</param>
internal sealed record MappedName(
    string Option,
    string Survey,
    Func<GraphMapping, string> In,
    Func<GraphMapping, string>? Owner = null,
    bool IsOptional = false)
{
    public static IReadOnlyList<MappedName> All { get; } =
    [
        new(nameof(GraphMapping.UserLabel), "labels", names => names.UserLabel),
        new(nameof(GraphMapping.StoryLabel), "labels", names => names.StoryLabel),
        new(nameof(GraphMapping.LinkType), "types", names => names.LinkType),
        new(nameof(GraphMapping.VoteType), "types", names => names.VoteType),
        new(nameof(GraphMapping.UserId), "user-keys", names => names.UserId, names => names.UserLabel),
        new(nameof(GraphMapping.StoryId), "story-keys", names => names.StoryId, names => names.StoryLabel),
        new(nameof(GraphMapping.VoteTime), "vote-keys", names => names.VoteTime, names => names.VoteType),
        new(nameof(GraphMapping.VoteParent), "vote-keys", names => names.VoteParent, names => names.VoteType, true),
        new(nameof(GraphMapping.LinkTime), "link-keys", names => names.LinkTime, names => names.LinkType, true),
    ];

    public string Describe(GraphMapping mapping) => Owner is not null
        ? $"property '{In(mapping)}' on {Owner(mapping)}"
        : $"{(Survey == "labels" ? "label" : "relationship type")} '{In(mapping)}'";
}
