using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Tests.Support;

/// <summary>
/// Small networks drawn inline. Voter n has the id "n" and votes at second n; "1>2" lets 1 influence 2.
/// </summary>
internal static class Networks
{
    /// <summary>Cases 1 to 12 of Figure 2 in Ghosh and Lerman (WSDM 2011).</summary>
    public static readonly string[] Figure2 =
    [
        "1>2 1>3 1>4 1>5 1>6",
        "1>2 2>3 3>4 4>5 5>6",
        "1>2 1>3 1>4 1>5 1>6 2>3 2>4 2>5 2>6 3>4 3>5 3>6 4>5 4>6 5>6",
        "1>2 1>3 2>4",
        "1>2 1>3 3>4",
        "1>2 1>4 2>3",
        "1>2 2>3 2>4",
        "1>2 1>3 1>4 1>5 5>6",
        "1>2 1>4 1>6 2>3 4>5",
        "1>2 1>3 1>4 2>3 2>4",
        "1>2 1>3 1>4 1>6 1>7 2>3 2>4 2>5 2>6 2>7",
        "1>3 1>4 1>6 1>7 2>4 2>5 3>6",
    ];

    public static IEnumerable<(int Friend, int Fan)> Edges(string drawing) =>
        drawing.Split(' ').Select(edge => edge.Split('>')).Select(ends => (Number(ends[0]), Number(ends[1])));

    public static Network Of(string drawing) => Of(Edges(drawing));

    /// <summary>One story, "s".</summary>
    public static Network Of(IEnumerable<(int Friend, int Fan)> edges)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Add(votes, links, "s", "", edges);
        return new Network(votes, links);
    }

    /// <summary>All of Figure 2: stories "case1" to "case12", whose voters are "c1n1" and so on.</summary>
    public static Network PaperFigures()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        for (var index = 0; index < Figure2.Length; index++)
        {
            Add(votes, links, $"case{index + 1}", $"c{index + 1}n", Edges(Figure2[index]));
        }

        return new Network(votes, links);
    }

    public static IEnumerable<(int, int)> Chain(int voters) => Enumerable.Range(1, voters - 1).Select(n => (n, n + 1));

    public static IEnumerable<(int, int)> Clique(int voters) =>
        Enumerable.Range(1, voters).SelectMany(fan => Enumerable.Range(1, fan - 1).Select(friend => (friend, fan)));

    /// <summary>Stories "s0", "s1", ... on users "u0", "u1", ..., with tied times, repeats and self-links.</summary>
    public static Network Random(int seed, int users = 30, int stories = 5, int links = 90, bool withParents = false)
    {
        var random = new Random(seed);
        var (voteLog, linkLog) = (new VoteLog(), new LinkLog());
        for (var link = 0; link < links; link++)
        {
            linkLog.Add($"u{random.Next(users)}", $"u{random.Next(users)}");
        }

        for (var story = 0; story < stories; story++)
        {
            for (var vote = random.Next(1, 2 * users); vote > 0; vote--)
            {
                var (user, at) = ($"u{random.Next(users)}", random.Next(withParents ? users / 2 : 2 * users));
                var parent = withParents && random.Next(5) > 0 ? $"u{random.Next(users + 1)}" : "";
                voteLog.Add(user, $"s{story}", at * Instant.Second, parent);
            }
        }

        return new Network(voteLog, linkLog);
    }

    public static StoryResult Analyze(this Network network, CascadeOptions? options = null, int story = 0) =>
        new CascadeAnalyzer(network, options).Analyze(story);

    /// <summary>The network as clean CSV files, with times in whole seconds.</summary>
    public static (string Votes, string Fans) WriteCsv(this Network network, TempFolder folder)
    {
        List<string> votes = [network.HasStatedParents ? "user,story,time,parent" : "user,story,time"];
        List<string> fans = ["fan,friend"];
        for (var story = 0; story < network.StoryIds.Count; story++)
        {
            votes.AddRange(network.VotersOf(story).ToArray().Select((user, vote) =>
                $"{network.UserIds[user]},{network.StoryIds[story]},{network.TimesOf(story)[vote] / Instant.Second}"
                + (network.HasStatedParents ? $",{network.StatedParentOf(story, vote)}" : "")));
        }

        for (var fan = 0; fan < network.UserIds.Count; fan++)
        {
            var friends = network.Links.FriendsOf(fan).ToArray();
            fans.AddRange(friends.Select(friend => $"{network.UserIds[fan]},{network.UserIds[friend]}"));
        }

        return (
            folder.Write("votes.csv", string.Join('\n', votes) + "\n"),
            folder.Write("fans.csv", string.Join('\n', fans) + "\n"));
    }

    private static int Number(string text) => int.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private static void Add(VoteLog votes, LinkLog links, string story, string prefix, IEnumerable<(int, int)> edges)
    {
        var last = 0;
        foreach (var (friend, fan) in edges)
        {
            links.Add($"{prefix}{fan}", $"{prefix}{friend}");
            last = Math.Max(last, Math.Max(friend, fan));
        }

        for (var voter = 1; voter <= last; voter++)
        {
            votes.Add($"{prefix}{voter}", story, voter * Instant.Second);
        }
    }
}
