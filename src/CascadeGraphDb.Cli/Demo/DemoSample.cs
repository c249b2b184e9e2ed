using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>
/// A made-up network, the same on every run: a dense core of busy users, and small communities that follow each other
/// and the core. Each story is found by some users on their own, and passed from friend to fan.
/// </summary>
internal static class DemoSample
{
    private const int Users = 900;
    private const int Core = 45;
    private const int Community = 15;
    private const int Stories = 30;
    private const int Hour = 3600;
    private const long June2009 = 1_243_814_400;

    private static readonly string[] Subjects =
        ["A comet", "A lost shipwreck", "A tiny robot", "An old map", "A giant squid", "A new prime"];
    private static readonly string[] Events =
        ["is found", "is filmed", "is explained", "divides experts", "breaks a record"];

    public static Network Create()
    {
        var random = new Random(2009);
        var (votes, links) = (new VoteLog(), new LinkLog());
        List<int>[] fans = [.. Enumerable.Range(0, Users).Select(_ => new List<int>())];
        for (int fan = 0; fan < Users; fan++)
        {
            foreach (int friend in FriendsOf(fan, random).Distinct().Where(friend => friend != fan))
            {
                fans[friend].Add(fan);
                links.Add(UserId(fan), UserId(friend));
            }
        }

        Dictionary<string, IReadOnlyDictionary<string, object>> titles = [];
        for (int story = 0; story < Stories; story++)
        {
            string id = $"story-{story + 1:00}";
            string title = $"{Subjects[story % Subjects.Length]} {Events[story % Events.Length]}";
            titles[id] = new Dictionary<string, object> { ["title"] = title };
            foreach (var (user, second) in Spread(fans, random))
            {
                votes.Add(UserId(user), id, (June2009 + (story * 24L * Hour) + second) * Instant.Second);
            }
        }

        return new Network(votes, links) { StoryProperties = titles };
    }

    private static string UserId(int user) => $"user-{user + 1:0000}";

    private static IEnumerable<int> FriendsOf(int fan, Random random) =>
    [
        .. Enumerable.Range(0, fan < Core ? 12 : random.Next(3))
            .Select(_ => (int)(Core * Math.Pow(random.NextDouble(), 2))),
        .. Enumerable.Range(0, 1 + random.Next(5)).Select(_ => (fan / Community * Community) + random.Next(Community)),
    ];

    private static Dictionary<int, long> Spread(List<int>[] fans, Random random)
    {
        double appeal = 0.06 + (0.14 * random.NextDouble());
        PriorityQueue<int, long> coming = new([(random.Next(Core), 0L)]);
        for (int finder = random.Next(8, 50); finder > 0; finder--)
        {
            coming.Enqueue((int)(Users * Math.Pow(random.NextDouble(), 1.5)), Wait(6 * Hour));
        }

        Dictionary<int, long> voted = [];
        while (coming.TryDequeue(out int user, out long second))
        {
            if (voted.TryAdd(user, second))
            {
                var persuaded = fans[user].Where(_ => random.NextDouble() < appeal);
                coming.EnqueueRange(persuaded.Select(fan => (fan, second + Wait(Hour))));
            }
        }

        return voted;

        long Wait(int mean) => 1 + (long)(-mean * Math.Log(1 - random.NextDouble()));
    }
}
