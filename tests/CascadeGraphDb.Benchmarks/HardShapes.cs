using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Benchmarks;

/// <summary>Seeded networks of the shapes that are hard on the engine.</summary>
internal static class HardShapes
{
    public static Dictionary<string, Func<Network>> All { get; } = new()
    {
        ["a star of 200,000"] = () => OneStory(200_000, _ => [0]),
        ["a chain of 100,000"] = () => OneStory(100_000, voter => [voter - 1]),
        ["a clique of 2,000"] = () => OneStory(2_000, voter => Enumerable.Range(0, voter)),
        ["a million stories of 3 votes"] = TinyStories,
    };

    /// <summary>
    /// The community votes in waves. Each member watches one seed, and 30 members of the wave before. In waves of 200,
    /// phi stays within a double's range; in waves of 40 it does not.
    /// </summary>
    public static Network Collision(int wave)
    {
        var random = new Random(1);
        return OneStory(21_000, voter => voter < 1_000 ? []
            : [voter % 1_000, .. Enumerable.Range(0, 30).Select(_ => (voter / wave * wave) - 1 - random.Next(wave))]);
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
