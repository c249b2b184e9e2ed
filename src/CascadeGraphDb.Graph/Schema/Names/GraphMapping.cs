using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>The unit of times that a graph stores as numbers.</summary>
public enum GraphTimeUnit
{
    /// <summary>Settled from the size of a sample of the numbers, and kept in the graph.</summary>
    Auto,

    /// <summary>Seconds since 1970, or plain period numbers.</summary>
    Seconds,

    /// <summary>Milliseconds since 1970, as Cypher's <c>timestamp()</c> gives.</summary>
    Milliseconds,

    /// <summary>Microseconds since 1970.</summary>
    Microseconds,

    /// <summary>Nanoseconds since 1970.</summary>
    Nanoseconds,
}

/// <summary>
/// What a graph calls the things that the tool reads and writes. The defaults are
/// <c>(:User {id})-[:FAN_OF {since}]->(:User)</c> and <c>(:User)-[:VOTED {at, parent}]->(:Story {id})</c>.
/// </summary>
public sealed record GraphMapping
{
    /// <summary>The label of users.</summary>
    public string UserLabel { get; init => field = Checked(value); } = "User";

    /// <summary>The property with a user's id, which is text or an integer.</summary>
    public string UserId { get; init => field = Checked(value); } = "id";

    /// <summary>The label of stories.</summary>
    public string StoryLabel { get; init => field = Checked(value); } = "Story";

    /// <summary>The property with a story's id, which is text or an integer.</summary>
    public string StoryId { get; init => field = Checked(value); } = "id";

    /// <summary>The type of fan links.</summary>
    public string LinkType { get; init => field = Checked(value); } = "FAN_OF";

    /// <summary>The property with a link's date.</summary>
    public string LinkTime { get; init => field = Checked(value); } = "since";

    /// <summary>Whether links point from the friend to the fan.</summary>
    public bool LinksReversed { get; init; }

    /// <summary>The type of votes.</summary>
    public string VoteType { get; init => field = Checked(value); } = "VOTED";

    /// <summary>The property with a vote's time: a temporal value, a number or ISO text.</summary>
    public string VoteTime { get; init => field = Checked(value); } = "at";

    /// <summary>Whether votes point from the story to the user.</summary>
    public bool VotesReversed { get; init; }

    /// <summary>The unit of times that are numbers.</summary>
    public GraphTimeUnit TimeUnit { get; init; }

    /// <summary>Goes before the name of each property that the tool puts on a story or a user.</summary>
    public string Prefix { get; init => field = value is "" ? value : Checked(value); } = "";

    /// <summary>
    /// Goes before the labels of result nodes, for a graph that has its own <c>Activation</c> or <c>Cascade</c>.
    /// </summary>
    public string LabelPrefix { get; init => field = value is "" ? value : Checked(value); } = "";

    /// <summary>The property with the id of the user whom a vote came from, where it names one.</summary>
    public string VoteParent { get; init => field = Checked(value); } = "parent";

    /// <summary>
    /// Rewrites a statement that uses the default names. A property is mapped where its variable says what it is on:
    /// <c>user</c>, <c>fan</c> or <c>friend</c>; <c>story</c>; <c>vote</c>; <c>link</c>.
    /// </summary>
    public string Apply(string statement) => NameRewriter.Apply(this, statement);

    /// <summary>The names of the nodes, which results are tied to, with another's reading of votes and links.</summary>
    internal GraphMapping WithEdgesOf(GraphMapping other) => other with
    {
        UserLabel = UserLabel,
        UserId = UserId,
        StoryLabel = StoryLabel,
        StoryId = StoryId,
        Prefix = Prefix,
        LabelPrefix = LabelPrefix,
    };

    // Neo4j expands \u0060 to a backtick even inside backticks, so a backslash cannot be escaped safely.
    private static string Checked(string name)
    {
        if (name.Length is 0 or > 255 || name.Any(c => char.IsControl(c) || c == '\\'))
        {
            throw new InputException(
                $"'{name}' cannot be a name in the graph: "
                + "it needs 1 to 255 characters, with no backslash or control character.");
        }

        return name;
    }
}
