using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>A part that a column can play, with the headers that it goes by.</summary>
internal sealed class Role
{
    public const int Count = 25;
    public const int NoMatch = int.MaxValue;

    public static readonly Role User = new(
        0, "user", "user voter", "actor member adopter retweeter uid userscreen", "author account node person screen");

    public static readonly Role Story = new(
        1, "story", "story", "item cascade", "post article thread content message news", "url link hashtag tweet");

    public static readonly Role Time = new(
        2,
        "time",
        "time",
        "timestamp ts at datetime votedate votetime votedat unixtime unixtimestamp epoch eventtime",
        "date createdat created createdutc createdtime t period when",
        "day week month step tick");

    public static readonly Role Fan = new(3, "fan", "fan", "follower subscriber watcher");

    public static readonly Role Friend = new(
        4, "friend", "friend", "followee followed following follows leader influencer watched");

    public static readonly Role Since = new(
        5, "since", "since", "frienddate followdate followedat", "time timestamp datetime createdat", "date created");

    public static readonly Role Alpha = new(6, "alpha", "alpha", "transmissionrate");
    public static readonly Role Mutual = new(7, "mutual", "mutual", "ismutual");
    public static readonly Role Weight = new(8, "weight", "weight", "seedweight");
    public static readonly Role Value = new(9, "value", "value values");

    /// <summary>How many times a value occurs.</summary>
    public static readonly Role Frequency = new(10, "count", "count counts frequency freq occurrences");

    /// <summary>The two ends of a link whose header does not say which is the fan.</summary>
    public static readonly Role Source = new(11, "source", "source src from fromnode sourcenode fromuser sourceuser");

    public static readonly Role Target = new(
        12, "target", "target dst dest destination to tonode targetnode touser targetuser");

    public static readonly Role Parent = new(
        13,
        "parent",
        "parentuser parentauthor parentvoter",
        "parent",
        "inreplytouser replytouser retweeteduser retweetedfrom repostedfrom");

    public static readonly Role Post = new(14, "post", "post", "comment reply tweet status message");

    public static readonly Role ParentPost = new(
        15,
        "parent-post",
        "parentpost",
        "parentcomment parenttweet parentstatus parentmessage inreplytostatus inreplytotweet inreplyto replyto");

    /// <summary>The attribute that a graph file's nodes go by.</summary>
    public static readonly Role Node = new(16, "node");

    /// <summary>The parts of a time that is spread over several columns.</summary>
    public static readonly Role Date = new(17, "date", "date votedate eventdate createddate postdate dateutc"),
        Year = new(18, "year", "year yr yyyy dateyear"),
        Month = new(19, "month", "month mon datemonth"),
        Week = new(20, "week", "week weekofyear"),
        Day = new(21, "day", "day dayofmonth dayofyear dd dateday"),
        Hour = new(22, "hour", "hour hr hh datehour hourofday clock timeofday"),
        Minute = new(23, "minute", "minute min dateminute"),
        Second = new(24, "second", "second sec ss datesecond");

    /// <summary>Tiers of words, from the surest to the least sure.</summary>
    private readonly string[][] _synonyms;

    private Role(int index, string name, params string[] synonyms) =>
        (Index, Name, _synonyms) = (index, name, Array.ConvertAll(synonyms, tier => tier.Split(' ')));

    public int Index { get; }

    public string Name { get; }

    /// <summary>The roles that an option can name a column for.</summary>
    public static Role[] Nameable =>
    [
        User, Story, Time, Parent, Post, ParentPost, Fan, Friend, Since, Alpha, Mutual, Weight, Value, Frequency, Node,
        Date, Year, Month, Week, Day, Hour, Minute, Second,
    ];

    public static Role[] RequiredFor(FileKind kind, ReadOptions options) => kind switch
    {
        FileKind.Votes => options.StoryFromFile ? [User, Time] : [User, Story, Time],
        FileKind.Fans => [Fan, Friend],
        FileKind.Stories => [Story],
        FileKind.Weights => [User, Weight],
        _ => [Value],
    };

    public static Role[] OptionalFor(FileKind kind) => kind switch
    {
        FileKind.Votes => [Parent, ParentPost, Post],
        FileKind.Fans => [Since, Alpha, Mutual],
        FileKind.Values => [Frequency],
        _ => [],
    };

    public static IReadOnlyDictionary<string, string> Checked(IReadOnlyDictionary<string, string> columns)
    {
        foreach (string role in columns.Keys)
        {
            if (!Array.Exists(Nameable, known => known.Name == role))
            {
                string roles = string.Join(", ", Nameable.Select(known => known.Name));
                throw new InputException($"A column can be named for {roles}, but not for {Say.Quote(role)}.");
            }
        }

        return columns;
    }

    /// <summary>A header without its case, spaces, punctuation and any remark in brackets, such as a unit.</summary>
    public static string Plain(string header)
    {
        char[] plain = new char[Math.Min(header.Length, 64)];
        int length = 0;
        for (int index = 0; index < plain.Length && !(header[index] is '(' or '[' && length > 0); index++)
        {
            if (char.IsLetterOrDigit(header[index]))
            {
                plain[length++] = char.ToLowerInvariant(header[index]);
            }
        }

        return new string(plain, 0, length);
    }

    /// <summary>
    /// How well a <see cref="Plain"/> header fits: lower is better. An id beats a name for the same thing.
    /// </summary>
    public int Rank(string header)
    {
        string[] endings = this == Time || this == Since
            ? ["", "utc", "s", "ms", "us", "ns", "seconds"]
            : ["id", "idstr", "", "name"];
        for (int tier = 0; tier < _synonyms.Length; tier++)
        {
            for (int ending = 0; ending < endings.Length; ending++)
            {
                if (header.Length > endings[ending].Length
                    && header.EndsWith(endings[ending], StringComparison.Ordinal)
                    && Array.IndexOf(_synonyms[tier], header[..^endings[ending].Length]) >= 0)
                {
                    return (tier * endings.Length) + ending;
                }
            }
        }

        return NoMatch;
    }
}
