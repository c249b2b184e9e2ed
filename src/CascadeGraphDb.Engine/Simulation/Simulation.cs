using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>A planted voting ring.</summary>
/// <param name="StoryId">The story that it votes for.</param>
/// <param name="UserIds">Its accounts in the order of their votes. They are new, and watch only each other.</param>
public sealed record VotingRing(string StoryId, IReadOnlyList<string> UserIds);

/// <summary>
/// Seeded independent cascades on a fan graph: each vote has one chance to make each fan vote, after a random delay.
/// </summary>
public sealed class Simulation
{
    private const long FirstDay = 1_704_067_200 * Instant.Second;
    private const int SecondsInHour = 3600;
    private const int SecondsInDay = 24 * SecondsInHour;
    private const int LongestRingPause = 30;

    private readonly Network _network;
    private readonly SimulationOptions _options;

    /// <summary>In order of id, so that the order in which links were listed does not matter.</summary>
    private readonly int[] _users;
    private readonly int[] _watched;

    /// <summary>Prepares to run on a network's links. Their dates and alphas, and its votes, play no part.</summary>
    /// <exception cref="InputException">There are too few users with fans, or more rings than stories.</exception>
    public Simulation(Network network, SimulationOptions? options = null)
    {
        (_network, _options) = (network, options ??= new SimulationOptions());
        _users = [.. Enumerable.Range(0, network.Counts.Users)
            .OrderBy(user => network.UserIds[user], StringComparer.Ordinal)];
        _watched = Array.FindAll(_users, user => !network.Links.FansOf(user).IsEmpty);
        if (_watched.Length < options.Starters)
        {
            throw new InputException(
                $"A story needs {options.Starters} starters with fans, and the fan graph has {_watched.Length}.");
        }

        if (options.Rings > options.Stories)
        {
            throw new InputException($"{options.Rings} rings need a story each, and there are {options.Stories}.");
        }

        string prefix = "ring";
        while (options.Rings > 0 && network.UserIds.Any(id => id.StartsWith(prefix, StringComparison.Ordinal)))
        {
            prefix += "x";
        }

        var dice = new Dice(options.RandomSeed, stream: -1);
        IEnumerable<int> stories = Enumerable.Range(0, options.Stories).OrderBy(_ => dice.Fraction());
        Rings = [.. stories.Take(options.Rings).Order().Select((story, ring) => new VotingRing(
            StoryId(story),
            [.. Enumerable.Range(0, options.RingSize)
                .Select(member => Id($"{prefix}{ring + 1}", member, options.RingSize))]))];
    }

    /// <summary>The rings that are planted.</summary>
    public IReadOnlyList<VotingRing> Rings { get; }

    /// <summary>A fan graph in which each user watches a few others, and a few users are watched by many.</summary>
    /// <param name="users">The number of users.</param>
    /// <param name="friends">How many each one watches.</param>
    /// <param name="randomSeed">The same seed gives the same graph.</param>
    public static Network RandomFanGraph(int users, int friends, int randomSeed)
    {
        SimulationOptions.Within(users, 2, 1e7, "The number of users");
        SimulationOptions.Within(friends, 1, Math.Min(users - 1, 100_000_000 / users), "The number of friends");
        var dice = new Dice(randomSeed, stream: -2);
        var links = new LinkLog();
        for (int fan = 0; fan < users; fan++)
        {
            for (HashSet<int> taken = [fan]; taken.Count <= friends;)
            {
                // Squaring gives the user of rank r fans in proportion to 1 / sqrt(r).
                if ((int)(users * Math.Pow(dice.Fraction(), 2)) is var friend && taken.Add(friend))
                {
                    links.Add(Id("user", fan, users), Id("user", friend, users));
                }
            }
        }

        return new Network(new VoteLog(), links);
    }

    /// <summary>The fan graph's links, and then the rings'.</summary>
    public IEnumerable<(string Fan, string Friend)> Links() => _users
        .SelectMany(fan => _network.Links.FriendsOf(fan).ToArray()
            .Select(friend => (_network.UserIds[fan], _network.UserIds[friend])))
        .Concat(
            from ring in Rings
            from fan in ring.UserIds
            from friend in ring.UserIds
            where fan != friend
            select (fan, friend));

    /// <summary>The votes, story by story and each story in time order. Stories start an hour apart.</summary>
    public IEnumerable<(string User, string Story, long At)> Votes()
    {
        var rings = Rings.ToDictionary(ring => ring.StoryId);
        int[] ranks = new int[_users.Length];
        for (int rank = 0; rank < ranks.Length; rank++)
        {
            ranks[_users[rank]] = rank;
        }

        for (int story = 0; story < _options.Stories; story++)
        {
            var dice = new Dice(_options.RandomSeed, story);
            string storyId = StoryId(story);
            List<(string User, long Second)> votes = Spread(dice, ranks);
            long second = dice.Below(SecondsInHour);
            foreach (string account in rings.GetValueOrDefault(storyId)?.UserIds ?? [])
            {
                votes.Add((account, second += 1 + dice.Below(LongestRingPause)));
            }

            foreach (var vote in votes.OrderBy(vote => vote.Second))
            {
                yield return (
                    vote.User, storyId, FirstDay + ((((long)story * SecondsInHour) + vote.Second) * Instant.Second));
            }
        }
    }

    /// <summary>The votes and links as a network.</summary>
    public Network ToNetwork()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (user, story, at) in Votes())
        {
            votes.Add(user, story, at);
        }

        foreach (var (fan, friend) in Links())
        {
            links.Add(fan, friend);
        }

        return new Network(votes, links);
    }

    private static string Id(string prefix, int index, int count) =>
        $"{prefix}-{(index + 1).ToString($"D{1 + (int)Math.Log10(count)}", CultureInfo.InvariantCulture)}";

    private string StoryId(int story) => Id("story", story, _options.Stories);

    private List<(string User, long Second)> Spread(Dice dice, int[] ranks)
    {
        var due = new PriorityQueue<int, (long Second, int Rank)>();
        for (HashSet<int> starters = []; starters.Count < _options.Starters;)
        {
            if (_watched[dice.Below(_watched.Length)] is var starter && starters.Add(starter))
            {
                due.Enqueue(starter, (0, ranks[starter]));
            }
        }

        for (int vote = 0; vote < _options.Spontaneous; vote++)
        {
            int rank = dice.Below(_users.Length);
            due.Enqueue(_users[rank], (1 + dice.Below(SecondsInDay), rank));
        }

        List<(string, long)> votes = [];
        HashSet<int> voted = [];
        while (due.TryDequeue(out int user, out var when))
        {
            if (!voted.Add(user))
            {
                continue;
            }

            votes.Add((_network.UserIds[user], when.Second));
            foreach (int fan in _network.Links.FansOf(user).ToArray().OrderBy(fan => ranks[fan]))
            {
                if (dice.Fraction() < _options.Alpha && !voted.Contains(fan))
                {
                    long delay = 1 + (long)(-_options.MeanDelay * Math.Log(1 - dice.Fraction()));
                    due.Enqueue(fan, (when.Second + delay, ranks[fan]));
                }
            }
        }

        return votes;
    }
}
