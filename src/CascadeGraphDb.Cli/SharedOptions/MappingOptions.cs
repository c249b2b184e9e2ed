using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>
/// The options that name the parts of a user's own graph. The graph remembers them, so they are given once.
/// </summary>
internal sealed class MappingOptions(OptionGroup group)
{
    private readonly Option<string> _userLabel =
        group.Text("--user-label", "name", "In the graph: the label of users. [default: User]");
    private readonly Option<string> _userId = group.Text("--user-id", "name", "Their id property. [default: id]");
    private readonly Option<string> _storyLabel =
        group.Text("--story-label", "name", "The label of stories. [default: Story]");
    private readonly Option<string> _storyId = group.Text("--story-id", "name", "Their id property. [default: id]");
    private readonly Option<string> _linkType =
        group.Text("--link-type", "name", "The type of fan links. [default: FAN_OF]");
    private readonly Option<string> _linkTime =
        group.Rare.Text("--link-time", "name", "Their date property. [default: since]");
    private readonly Option<string> _linkFrom =
        group.Rare.Text("--link-from", "fan|friend", "Where they start. [default: fan]");
    private readonly Option<string> _voteType =
        group.Text("--vote-type", "name", "The type of votes. [default: VOTED]");
    private readonly Option<string> _voteTime = group.Text("--vote-time", "name", "Their time property. [default: at]");
    private readonly Option<string> _voteParent =
        group.Rare.Text("--vote-parent", "name", "Their property with the stated parent. [default: parent]");
    private readonly Option<string> _voteFrom =
        group.Rare.Text("--vote-from", "user|story", "Where they start. [default: user]");
    private readonly Option<string> _timeUnit = group.Rare.Text(
        "--graph-time-unit",
        "auto|seconds|milliseconds|microseconds|nanoseconds",
        "The unit of times stored as numbers. [default: auto]");

    private readonly Option<string> _prefix =
        group.Text("--prefix", "text", "Goes before the tool's properties on stories and users.");
    private readonly Option<string> _labelPrefix =
        group.Rare.Text("--label-prefix", "text", "Goes before the labels of result nodes.");

    public MappingOptions(Verb verb)
        : this(verb.Group(Topic.Names))
    {
    }

    private enum LinkStart
    {
        Fan,
        Friend,
    }

    private enum VoteStart
    {
        User,
        Story,
    }

    /// <summary>Checks the options, and has the graph lay them over the mapping that it has stored.</summary>
    public GraphTarget Apply(ParseResult args, GraphTarget target)
    {
        _ = Over(new GraphMapping());
        return target with { Options = target.Options with { Mapping = Over } };

        GraphMapping Over(GraphMapping stored) => new()
        {
            UserLabel = args.GetValue(_userLabel) ?? stored.UserLabel,
            UserId = args.GetValue(_userId) ?? stored.UserId,
            StoryLabel = args.GetValue(_storyLabel) ?? stored.StoryLabel,
            StoryId = args.GetValue(_storyId) ?? stored.StoryId,
            LinkType = args.GetValue(_linkType) ?? stored.LinkType,
            LinkTime = args.GetValue(_linkTime) ?? stored.LinkTime,
            LinksReversed = args.Choice<LinkStart>(_linkFrom) is { } link
                ? link == LinkStart.Friend
                : stored.LinksReversed,
            VoteType = args.GetValue(_voteType) ?? stored.VoteType,
            VoteTime = args.GetValue(_voteTime) ?? stored.VoteTime,
            VoteParent = args.GetValue(_voteParent) ?? stored.VoteParent,
            VotesReversed = args.Choice<VoteStart>(_voteFrom) is { } vote
                ? vote == VoteStart.Story
                : stored.VotesReversed,
            TimeUnit = args.Choice<GraphTimeUnit>(_timeUnit) ?? stored.TimeUnit,
            Prefix = args.GetValue(_prefix) ?? stored.Prefix,
            LabelPrefix = args.GetValue(_labelPrefix) ?? stored.LabelPrefix,
        };
    }
}
