using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Benchmarks;

/// <summary>Seeded networks: one like a news site's, and the shapes that are hard on the engine.</summary>
internal static class Workloads
{
    private const int UsersInScale = 140_000;
    private const int StoriesInScale = 3_500;
    private const int Core = 1_500;

    public static Dictionary<string, Func<Network>> Shapes { get; } = new()
    {
        ["a star of 200,000"] = () => OneStory(200_000, _ => [0]),
        ["a chain of 100,000"] = () => OneStory(100_000, voter => [voter - 1]),
        ["a clique of 2,000"] = () => OneStory(2_000, voter => Enumerable.Range(0, voter)),
        ["1,000 seeds that feed a community of 20,000"] = () => Collision(),
        ["the same, so deep that phi is beyond a double"] = () => Collision(wave: 40),
        ["a million stories of 3 votes"] = TinyStories,
    };

    /// <summary>
    /// The community votes in waves. Each member watches one seed, and 30 members of the wave before. In waves of 200,
    /// phi stays within a double's range; in waves of 40 it does not.
    /// </summary>
    public static Network Collision(int wave = 200)
    {
        var random = new Random(1);
        return OneStory(21_000, voter => voter < 1_000 ? []
            : [voter % 1_000, .. Enumerable.Range(0, 30).Select(_ => (voter / wave * wave) - 1 - random.Next(wave))]);
    }

    /// <summary>
    /// At scale 1, the size of Digg in 2009. Each further scale adds as many users again, with a core and stories of
    /// their own, and one vote in ten comes from anywhere. Stories thus keep their size and shape as the site grows.
    /// </summary>
    public static void WriteNewsSite(string folder, int scale)
    {
        var random = new Random(2009);
        using var fans = new StreamWriter(Path.Combine(folder, "fans.csv"));
        using var votes = new StreamWriter(Path.Combine(folder, "votes.csv"));
        fans.Write("fan,friend\n");
        votes.Write("user,story,time\n");
        for (var fan = 0; fan < scale * UsersInScale; fan++)
        {
            var (first, place) = (fan / UsersInScale * UsersInScale, fan % UsersInScale);
            var links = place < Core ? random.Next(30, 220) : (int)(60 * Math.Pow(random.NextDouble(), 4.2));
            for (var link = 0; link < links; link++)
            {
                var friend = place < Core ? random.Next(Core)
                    : random.Next(2) == 0 ? Popular(4) : Math.Abs(place - random.Next(1, 80));
                fans.Write($"{100_000 + fan},{100_000 + first + friend}\n");
            }
        }

        for (var story = 0; story < scale * StoriesInScale; story++)
        {
            var (first, time) = (story / StoriesInScale * UsersInScale, 1_243_814_400L + random.Next(2_500_000));
            var quantile = ((story * 1_237 % StoriesInScale) + 0.5) / StoriesInScale;
            var size = (int)(150 / Math.Pow(1 - quantile, 0.55)) + random.Next(1_150);
            for (var vote = 0; vote < size; vote++, time += random.Next(120))
            {
                var voter = vote < 80 ? first + random.Next(Core)
                    : random.Next(10) == 0 ? random.Next(scale * UsersInScale) : first + Core + Popular(1.6);
                votes.Write($"{100_000 + voter},{story},{time}\n");
            }
        }

        int Popular(double skew) => (int)((UsersInScale - Core) * Math.Pow(random.NextDouble(), skew));
    }

    private static Network OneStory(int voters, Func<int, IEnumerable<int>> friendsOf)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        for (var voter = 0; voter < voters; voter++)
        {
            votes.Add($"{voter}", "story", voter);
            foreach (var friend in voter == 0 ? [] : friendsOf(voter))
            {
                links.Add($"{voter}", $"{friend}");
            }
        }

        return new Network(votes, links);
    }

    private static Network TinyStories()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        for (var story = 0; story < 1_000_000; story++)
        {
            var first = story % 100_000;
            links.Add($"{first + 1}", $"{first}");
            for (var vote = 0; vote < 3; vote++)
            {
                votes.Add($"{first + vote}", $"{story}", vote);
            }
        }

        return new Network(votes, links);
    }
}
