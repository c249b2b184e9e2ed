using System.Buffers;
using System.Collections.ObjectModel;
using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Users, fan links and votes in flat arrays. Users and stories are numbered from 0, stories in ordinal order of id.
/// It never changes, so any number of threads may read it.
/// </summary>
public sealed class Network
{
    private const int RowsWorthAThread = 100_000;

    private readonly string[] _userIds;
    private readonly string[] _storyIds;
    private readonly VoteTable _votes;
    private StatedParents?[]? _statedParents;

    /// <summary>Orders the votes and joins them to the links.</summary>
    /// <param name="votes">The votes.</param>
    /// <param name="links">The fan links.</param>
    /// <param name="seedWeights">By user id, the phi that a user starts with as a seed. Others start with 1.</param>
    /// <exception cref="InputException">A weight is not a positive number.</exception>
    public Network(VoteLog votes, LinkLog links, IReadOnlyDictionary<string, double>? seedWeights = null)
    {
        SeedWeights = seedWeights ?? ReadOnlyDictionary<string, double>.Empty;
        foreach (var (user, weight) in SeedWeights)
        {
            if (!(weight > 0 && double.IsNormal(weight)))
            {
                throw new InputException(string.Create(
                    CultureInfo.InvariantCulture, $"The seed weight of user '{user}' must be above 0, not {weight}."));
            }
        }

        // Once the voters are numbered, the two halves share nothing that either changes.
        IdTable voters = votes.Users;
        Task<(string[], VoteTable)>? aside = Math.Min(votes.Count, links.Count) > RowsWorthAThread
            ? Task.Run(() => Order(votes))
            : null;
        (_userIds, Links) = Join(voters, links);
        (_storyIds, _votes) = aside?.GetAwaiter().GetResult() ?? Order(votes);
        Counts = new NetworkCounts(
            _userIds.Length,
            _storyIds.Length,
            _votes.Count,
            RepeatVotes: votes.Count - _votes.Count,
            Links.Count,
            RepeatLinks: links.Count - Links.Count - Links.SelfLinks,
            Links.SelfLinks,
            Voters: votes.Users.Count,
            VotersInFanGraph: votes.Users.Count + links.Users.Count - _userIds.Length);
    }

    private Network(Network whole, string[] storyIds, VoteTable votes)
    {
        (_userIds, Links, _storyIds, _votes) = (whole._userIds, whole.Links, storyIds, votes);
        (SeedWeights, StoryProperties) = (whole.SeedWeights, whole.StoryProperties);
        Counts = whole.Counts with { Stories = storyIds.Length, Votes = votes.Count, RepeatVotes = 0 };
    }

    /// <summary>Ids by user number. The first <see cref="NetworkCounts.Voters"/> of them have votes.</summary>
    public IReadOnlyList<string> UserIds => _userIds;

    /// <summary>Ids by story number.</summary>
    public IReadOnlyList<string> StoryIds => _storyIds;

    /// <summary>The fan links.</summary>
    public FanGraph Links { get; }

    /// <summary>By user id, the seed weights that were given.</summary>
    public IReadOnlyDictionary<string, double> SeedWeights { get; }

    /// <summary>By story id, further properties such as <c>title</c>: text, long, double or bool.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, object>> StoryProperties { get; init; } =
        ReadOnlyDictionary<string, IReadOnlyDictionary<string, object>>.Empty;

    /// <summary>What was kept and what was dropped.</summary>
    public NetworkCounts Counts { get; }

    /// <summary>Whether any vote was added with a parent.</summary>
    public bool HasStatedParents => _votes.HasParents;

    /// <summary>How many stated parents are usable, and why the others are not.</summary>
    public ParentCounts ParentCounts => Enumerable.Range(0, HasStatedParents ? _storyIds.Length : 0)
        .Aggregate(ParentCounts.None, (sum, story) => sum.Plus(ParentCountsOf(story)));

    internal string[] UserIdArray => _userIds;

    /// <summary>The number of the story with this id, or -1.</summary>
    public int FindStory(string id) => Math.Max(-1, Array.BinarySearch(_storyIds, id, StringComparer.Ordinal));

    /// <summary>
    /// A story's voters by time, then by id. That is their activation order, unless a stated edge joins tied voters.
    /// </summary>
    public ReadOnlySpan<int> VotersOf(int story) => _votes.VotersOf(story);

    /// <summary>The <see cref="Instant"/> of each vote in <see cref="VotersOf"/>.</summary>
    public ReadOnlySpan<long> TimesOf(int story) => _votes.TimesOf(story);

    /// <summary>The id that a vote in <see cref="VotersOf"/> names as its parent, usable or not, or null.</summary>
    public string? StatedParentOf(int story, int vote) => _votes.ParentOf(story, vote);

    /// <summary>The <see cref="ParentCounts"/> of one story.</summary>
    public ParentCounts ParentCountsOf(int story) =>
        HasStatedParents ? StatedParentsOf(story).Counts : ParentCounts.None;

    /// <summary>A network of some of these stories, numbered afresh. It shares the users and links.</summary>
    /// <param name="stories">The numbers of the stories to keep.</param>
    /// <param name="keep">Given a story's number here and an index into its votes, whether that vote stays.</param>
    public Network Subset(IEnumerable<int> stories, Func<int, int, bool>? keep = null) =>
        Part(stories, kept => _votes.Subset(kept, keep, _userIds));

    /// <summary>The like with other times, such as shuffled ones, and so without stated parents.</summary>
    /// <param name="stories">The numbers of the stories to keep.</param>
    /// <param name="change">Given a copy of <see cref="TimesOf"/> and the story's number here, rewrites it.</param>
    public Network Retimed(IEnumerable<int> stories, SpanAction<long, int> change) =>
        Part(stories, kept => _votes.Retimed(kept, change, _userIds));

    /// <summary>Worked out on first use. Threads that race get equal answers.</summary>
    internal StatedParents StatedParentsOf(int story) =>
        (_statedParents ??= new StatedParents?[_storyIds.Length])[story] ??= StatedParents.Of(this, story);

    private static (string[] StoryIds, VoteTable Votes) Order(VoteLog votes)
    {
        string[] storyIds = votes.Stories.ToArray();
        Array.Sort(storyIds, StringComparer.Ordinal);
        int[] storyNumbers = new int[storyIds.Length];
        for (int story = 0; story < storyIds.Length; story++)
        {
            storyNumbers[votes.Stories.Find(storyIds[story])] = story;
        }

        return (storyIds, VoteTable.From(votes, storyNumbers));
    }

    /// <summary>Voters keep their numbers, and users who only have links follow them.</summary>
    private static (string[] UserIds, FanGraph Links) Join(IdTable voters, LinkLog links)
    {
        List<string> userIds = [.. voters.ToArray()];
        int[] userNumbers = new int[links.Users.Count];
        for (int user = 0; user < userNumbers.Length; user++)
        {
            if ((userNumbers[user] = voters.Find(links.Users[user])) < 0)
            {
                userNumbers[user] = userIds.Count;
                userIds.Add(links.Users[user]);
            }
        }

        return ([.. userIds], new FanGraph(links, userNumbers, userIds.Count));
    }

    private Network Part(IEnumerable<int> stories, Func<int[], VoteTable> votesOf)
    {
        int[] kept = [.. stories.Distinct().Order()];
        return new Network(this, [.. kept.Select(story => _storyIds[story])], votesOf(kept));
    }
}
