namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// A seeded site that at scale 1 has the size of Digg in 2009. A dense core carries each story through its first votes,
/// and then anyone may find it. Above scale 1 there are further communities, so stories keep their size and shape.
/// </summary>
internal sealed class NewsSite
{
    private const int UsersInScale = 140_000, StoriesInScale = 3_550, LargestStory = 24_000, EarlyVotes = 100;

    private readonly Random _random = new(2009);
    private readonly int _communities, _users, _core, _busy, _stories;

    private NewsSite(double scale)
    {
        var share = Math.Min(scale, 1);
        (_communities, _users) = ((int)Math.Ceiling(scale), (int)(UsersInScale * share));
        (_core, _busy, _stories) = ((int)(1_500 * Math.Sqrt(share)), _users / 12, (int)(StoriesInScale * share));
    }

    public static void Write(string folder, double scale)
    {
        var site = new NewsSite(scale);
        using var fans = new StreamWriter(Path.Combine(folder, "fans.csv"));
        using var votes = new StreamWriter(Path.Combine(folder, "votes.csv"));
        fans.Write("fan,friend\n");
        votes.Write("user,story,time\n");
        for (var community = 0; community < site._communities; community++)
        {
            site.WriteStories(votes, community, site.WriteLinks(fans, community));
        }
    }

    /// <summary>Returns each user's fans. Half of the users watch nobody, and most fans never vote.</summary>
    private List<int>[] WriteLinks(TextWriter output, int community)
    {
        var fansOf = Enumerable.Range(0, _users).Select(_ => new List<int>()).ToArray();
        foreach (var fan in Enumerable.Range(0, _users / 2).Concat(Enumerable.Range(_users, _users * 3 / 2)))
        {
            foreach (var friend in FriendsOf(fan).Distinct().Where(friend => friend != fan))
            {
                output.Write($"{IdOf(community, fan)},{IdOf(community, friend)}\n");
                if (fan < _users)
                {
                    fansOf[friend].Add(fan);
                }
            }
        }

        return fansOf;
    }

    private IEnumerable<int> FriendsOf(int fan) =>
        fan < _core ? Some(50 + Skewed(580, 2), () => _random.Next(_random.Next(50) == 0 ? _busy : _core))
        : fan < _users ? Some(1 + Skewed(44, 5), () => _random.Next(3) == 0 ? Famous() : Neighbour(fan))
        : Some(1 + Skewed(30, 7), Famous);

    private void WriteStories(TextWriter output, int community, List<int>[] fansOf)
    {
        for (var story = 0; story < _stories; story++)
        {
            // A stride spreads the sizes over the ids, and reaches each one once.
            var rank = 1 + (story * 1_237 % _stories);
            var size = Math.Min(_users / 4, (int)(LargestStory / Math.Pow(rank, 0.8)) + 120 + Skewed(2_520, 3));
            var time = 1_243_814_400L + _random.Next(2_500_000);
            foreach (var (order, voter) in VotersOf(size, fansOf).Index())
            {
                var home = order > EarlyVotes && _random.Next(20) == 0 ? _random.Next(_communities) : community;
                output.Write($"{IdOf(home, voter)},{(community * _stories) + story},{time}\n");
                time += _random.Next(order < EarlyVotes ? 800 : 2 + (80_000 / size));
            }
        }
    }

    private List<int> VotersOf(int size, List<int>[] fansOf)
    {
        var (voters, seen) = (new List<int>(), new HashSet<int>());
        while (voters.Count < size)
        {
            var isEarly = voters.Count < EarlyVotes;
            var fans = voters.Count > 0 ? fansOf[voters[_random.Next(voters.Count)]] : [];
            var voter = isEarly && _random.Next(100) < 85 ? _random.Next(_core)
                : fans.Count > 0 && _random.Next(100) < 5 ? fans[_random.Next(fans.Count)]
                : _random.Next(5) < 2 ? _random.Next(_busy) : _random.Next(_users);
            if (seen.Add(voter))
            {
                voters.Add(voter);
            }
        }

        return voters;
    }

    private int IdOf(int community, int user) => 100_000 + (community * 3 * _users) + user;

    private int Famous() => Skewed(_users / 2, 4);

    private int Neighbour(int user) => Math.Abs(user + _random.Next(-60, 61));

    /// <summary>From 0 to below the limit, and the smaller the higher the power.</summary>
    private int Skewed(int limit, int power) => (int)(limit * Math.Pow(_random.NextDouble(), power));

    private static IEnumerable<int> Some(int count, Func<int> draw) => Enumerable.Range(0, count).Select(_ => draw());
}
