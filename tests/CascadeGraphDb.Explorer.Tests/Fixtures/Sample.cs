using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Explorer.Tests;

internal static class Sample
{
    public const string Markup = "<img src=x onerror=alert(1)> & \"#?/%";

    /// <summary>
    /// "comet" is case 12 of the paper's Figure 2, where the cascades of 1 and 2 collide at 4. "quiet" has no cascade,
    /// and the story <see cref="Markup"/> has a voter and a title of that name.
    /// </summary>
    public static Network Network()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (friend, fan) in Networks.Edges(Networks.Figure2[11]))
        {
            links.Add($"{fan}", $"{friend}");
        }

        for (var voter = 1; voter <= 7; voter++)
        {
            votes.Add($"{voter}", "comet", voter * 60 * Instant.Second);
        }

        votes.Add("4", "quiet", 0);
        votes.Add("1", Markup, 0);
        votes.Add(Markup, Markup, 1);
        links.Add(Markup, "1");
        return new Network(votes, links)
        {
            StoryProperties = new Dictionary<string, IReadOnlyDictionary<string, object>>
            {
                ["comet"] = new Dictionary<string, object> { ["title"] = "A Comet is found" },
                [Markup] = new Dictionary<string, object> { ["title"] = Markup },
            },
        };
    }
}
