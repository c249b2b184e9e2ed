using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>Ordinary queries, against what Neo4j 5.26 and 2026 answered on the same graph.</summary>
public class EmbeddedAnalystTests
{
    /// <summary>The differences that docs/embedded-cypher.md lists as silent.</summary>
    private static readonly string[] Known =
        ["{id:'none'}", "{id: 1}", "u.id = 37", "'007'", "RETURN b - a", "b.at - a.at"];

    [Fact]
    public async Task Each_answer_is_neo4js_or_a_refusal_that_says_why_or_a_listed_difference()
    {
        await using var graph = await TestGraph.Synced(Twitter());
        var answers = Repository.PathOf("tests", "CascadeGraphDb.Graph.Tests", "Embedded", "analyst-answers.jsonl");
        List<string> unexplained = [];
        int alike = 0;
        foreach (var line in File.ReadLines(answers))
        {
            var answer = Values.Map(CypherJson.Decode(System.Text.Encoding.UTF8.GetBytes(line)));
            var (cypher, expected) = ((string)answer["cypher"], answer.GetValueOrDefault("rows"));
            bool isAlike, isExplained;
            try
            {
                using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
                isAlike = AreAlike(expected, (await graph.Engine.Run(cypher, cancellation: patience.Token)).Rows);
                isExplained = Known.Any(cypher.Contains);
            }
            catch (GraphException error)
            {
                bool blamesTheEngine = error.Message.Contains("This is a limit of the embedded engine");
                isAlike = expected is null && !blamesTheEngine;
                isExplained = expected is not null && (blamesTheEngine || error.Message.Contains("cannot read"));
            }

            alike += isAlike ? 1 : 0;
            unexplained.AddRange(isAlike || isExplained ? [] : [cypher]);
        }

        Assert.Empty(unexplained);
        Assert.Equal(83, alike);
    }

    private static Network Twitter()
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Read("votes.csv").ForEach(row => votes.Add(row[0], row[1], long.Parse(row[2], null) * Instant.Second));
        Read("fans.csv").ForEach(row => links.Add(row[0], row[1]));
        return new Network(votes, links);

        static List<string[]> Read(string file) =>
            [.. File.ReadLines(Repository.PublicData("twitter", file)).Skip(1).Select(line => line.Split(','))];
    }

    private static bool AreAlike(object expected, object actual) => (expected, actual) switch
    {
        (double real, long or double) => Math.Abs(real - Values.Real(actual).Value) <= 1e-9 * Math.Abs(real),
        (IReadOnlyDictionary<string, object> a, IReadOnlyDictionary<string, object> b) =>
            a.Count == b.Count && a.All(entry => AreAlike(entry.Value, b.GetValueOrDefault(entry.Key))),
        (IReadOnlyList<object> a, IReadOnlyList<object> b) => a.Count == b.Count && a.Zip(b, AreAlike).All(x => x),
        _ => Equals(expected, actual),
    };
}
