using CascadeGraphDb.Engine;
using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// A simulator that shares no code with the estimators, and breaks their assumptions on request. Unprompted votes come
/// in a burst and then dwindle, delays are lognormal, and stories differ in appeal.
/// </summary>
internal sealed record World
{
    private const int Communities = 12, Hour = 3600;

    public int Users { get; init; } = 600;

    public int Stories { get; init; } = 40;

    public int Starters { get; init; } = 3;

    /// <summary>The chance that a vote makes a fan vote.</summary>
    public double Rate { get; init; }

    /// <summary>The standard deviation of the logarithm of each story's own rate, whose mean stays the same.</summary>
    public double RateSpread { get; init; }

    /// <summary>The unprompted votes of an average story.</summary>
    public double Unprompted { get; init; } = 20;

    /// <summary>Whether they come at a steady pace for a day instead.</summary>
    public bool Steady { get; init; }

    /// <summary>Whether friends are mostly of one community, which finds its own stories 20 times as often.</summary>
    public bool Homophily { get; init; }

    /// <summary>The standard deviation of the logarithm of a user's activity. Busy users also vote earlier.</summary>
    public double ActivitySpread { get; init; }

    /// <summary>Whether busy users also have more friends and more fans.</summary>
    public bool BusyAreLinked { get; init; }

    public double MutualShare { get; init; }

    /// <summary>Whether time runs in whole hours and every delay is one, so that most votes tie.</summary>
    public bool Rounds { get; init; }

    /// <summary>The step in seconds to which times are rounded down, after the fact.</summary>
    public int Clock { get; init; } = 1;

    /// <summary>The hours for which a story is watched.</summary>
    public double Watched { get; init; } = double.PositiveInfinity;

    /// <summary>The first stories each get a ring: 8 users, 80% linked, who vote within an hour.</summary>
    public int Rings { get; init; }

    /// <summary>The network, with each story's true rate. Story ids are in order of story number.</summary>
    public (Network Network, double[] Rates) Run(int seed)
    {
        var random = new Random(seed);
        double[] activity = [.. Enumerable.Range(0, Users).Select(_ => AroundOne(ActivitySpread, random))];
        var fans = Link(activity, random);
        var (votes, links, rates) = (new VoteLog(), new LinkLog(), new double[Stories]);
        foreach (var (friend, own) in fans.Index())
        {
            own.ForEach(fan => links.Add($"u{fan}", $"u{friend}"));
        }

        for (var story = 0; story < Stories; story++)
        {
            rates[story] = Rate * AroundOne(RateSpread, random);
            var ring = story < Rings ? Ring(story, links, random) : [];
            foreach (var (user, second) in Spread(rates[story], activity, fans, random).Concat(ring))
            {
                var recorded = (story * 5L * Hour) + ((long)second / Clock * Clock);
                votes.Add(user, $"s{story:D5}", recorded * Instant.Second);
            }
        }

        return (new Network(votes, links), rates);
    }

    private static double AroundOne(double spread, Random random) =>
        LogNormal.Sample(random, -spread * spread / 2, spread);

    private static List<(string, double)> Ring(int story, LinkLog links, Random random)
    {
        string[] accounts = [.. Enumerable.Range(0, 8).Select(member => $"ring{story}-{member}")];
        foreach (var (fan, friend) in accounts.SelectMany(_ => accounts, (fan, friend) => (fan, friend)))
        {
            links.Add(fan, random.NextDouble() < 0.8 ? friend : fan);
        }

        return [.. accounts.Select(account => (account, Hour * (1 + random.NextDouble())))];
    }

    /// <summary>By friend, the fans. A user has six friends on average, and fame is unequal.</summary>
    private List<int>[] Link(double[] activity, Random random)
    {
        var busy = Array.ConvertAll(activity, own => BusyAreLinked ? Math.Sqrt(own) : 1);
        var fame = new Categorical(Array.ConvertAll(busy, own => own * AroundOne(0.7, random)), random);
        var (mean, links) = (6 / (1 + MutualShare) / busy.Average(), new HashSet<(int Fan, int Friend)>());
        for (var fan = 0; fan < Users; fan++)
        {
            for (var left = Poisson.Sample(random, mean * busy[fan]); left > 0; left--)
            {
                var (friend, near) = (fame.Sample(), Homophily && random.NextDouble() < 0.8);
                while (friend == fan || (near && (friend - fan) % Communities != 0))
                {
                    friend = fame.Sample();
                }

                links.Add((fan, friend));
                links.Add(random.NextDouble() < MutualShare ? (friend, fan) : (fan, friend));
            }
        }

        var byFriend = links.ToLookup(link => link.Friend, link => link.Fan);
        return [.. Enumerable.Range(0, Users).Select(friend => byFriend[friend].ToList())];
    }

    private IEnumerable<(string, double)> Spread(double rate, double[] activity, List<int>[] fans, Random random)
    {
        var (topic, appeal) = (random.Next(Communities), Unprompted * AroundOne(0.5, random));
        double[] taste = [.. activity.Select((own, user) => own * (Homophily && user % Communities == topic ? 20 : 1))];
        var (due, total, starters) = (new PriorityQueue<int, double>(), taste.Sum(), new Categorical(taste, random));
        due.EnqueueRange(Enumerable.Range(0, Starters).Select(_ => starters.Sample()), 0);
        for (var user = 0; user < Users; user++)
        {
            // The share of the story's attention that has passed when this user first finds it.
            if (Exponential.Sample(random, 1) / (appeal * taste[user] / total) is < 1 and var passed)
            {
                var hours = Steady ? 24 * passed : LogNormal.InvCDF(Math.Log(6), 1, passed);
                due.Enqueue(user, Rounds ? Hour * Math.Ceiling(hours) : 1 + (Hour * hours));
            }
        }

        HashSet<int> voted = [];
        while (due.TryDequeue(out var user, out var second) && second <= Watched * Hour)
        {
            if (voted.Add(user))
            {
                yield return ($"u{user}", second);
                foreach (var fan in fans[user].Where(_ => random.NextDouble() < rate))
                {
                    due.Enqueue(fan, second + (Rounds ? Hour : 1 + LogNormal.Sample(random, Math.Log(Hour), 1)));
                }
            }
        }
    }
}
