using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports.Tests;

internal static class Examples
{
    public const string Markup = "</script><img src=x onerror=\"alert(1)\">&amp;'";

    /// <summary>What a reader sees of the page, less its figures.</summary>
    public static string Text(this Report report) =>
        Regex.Replace(Regex.Replace(report.Html, "<svg.*?</svg>|<[^>]*>", ""), @"\s+", " ");

    /// <summary>
    /// Story "s2" is a clique of 2 voters, and so on to "s31". The story named <see cref="Markup"/> has it as its title
    /// and its seed too, and "quiet" has no cascade.
    /// </summary>
    public static Network Cliques()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (friend, fan) in Networks.Clique(31))
        {
            links.Add($"u{fan}", $"u{friend}");
            votes.Add($"u{friend}", $"s{fan}", friend * Instant.Second);
            votes.Add($"u{fan}", $"s{fan}", fan * Instant.Second);
        }

        links.Add("u1", Markup + "\0\u202E");
        votes.Add(Markup + "\0\u202E", Markup, 0);
        votes.Add("u1", Markup, Instant.Second);
        votes.Add("u1", "quiet", 0);
        return new Network(votes, links)
        {
            StoryProperties = new Dictionary<string, IReadOnlyDictionary<string, object>>
            {
                [Markup] = new Dictionary<string, object> { ["title"] = Markup },
                ["s7"] = new Dictionary<string, object> { ["title"] = "Three Galaxies in Draco" },
            },
        };
    }
}
