using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph.Tests;

[Collection(nameof(PaperGraphs))]
public sealed class BloomTests(PaperGraphs graphs)
{
    /// <summary>
    /// A phrase or action, its parameters or the selected node, and what it draws; then what it adds with every edge.
    /// A cascade is shown as #seed.
    /// </summary>
    public static TheoryData<string, string, string, string> Scenes { get; } = new()
    {
        { "Cascades of story $storyId", "storyId=case6", "c6n1>c6n2 c6n2>c6n3 c6n1>c6n4", "" },
        { "Cascade $rank of story $storyId", "storyId=case12 rank=2", "c12n4 c12n2>c12n5", "c12n2>c12n4" },
        { "Seeds of story $storyId", "storyId=case12", "#c12n1>case12 #c12n1>c12n1 #c12n2>case12 #c12n2>c12n2", "" },
        { "Tier $tier of story $storyId", "storyId=case12 tier=1", "c12n1>c12n3 c12n1>c12n7", "" },
        { "Collisions in story $storyId", "storyId=case12", "c12n1>c12n4", "c12n2>c12n4" },
        { "How did $userId hear of $storyId", "storyId=case3 userId=c3n5", "c3n1>c3n4 c3n4>c3n5", "" },
        { "Cascades seeded by $seedId", "seedId=c12n2", "#c12n2>case12 #c12n2>c12n2 c12n2>c12n2", "" },
        { "Top stories", "", string.Join(' ', Enumerable.Range(1, 12).Select(n => $"#c{n}n1>case{n}")), "" },
        { "Expand the cascade", "Cascade {seedId: 'c12n2'}", "c12n4 c12n2>c12n5", "c12n2>c12n4" },
        { "Expand the cascade", "Activation {userId: 'c12n5'}", "c12n4 c12n2>c12n5", "c12n2>c12n4" },
        { "Trace back to the seed", "Activation {userId: 'c3n5'}", "c3n1>c3n4 c3n4>c3n5", "" },
        { "Trace back to the seed", "Activation {storyId: 'case12', tier: 1}", "c12n1>c12n3 c12n1>c12n7", "" },
        { "Show the same tier", "Activation {userId: 'c9n4'}", "c9n2 c9n4 c9n6", "" },
        { "Show the voter's cascades", "Activation {userId: 'c12n4'}", "#c12n1>c12n1 #c12n2>c12n2", "" },
    };

    internal static Dictionary<string, string> CypherOf(JsonNode perspective) => perspective["templates"].AsArray()
        .Concat(perspective["sceneActions"].AsArray())
        .ToDictionary(saved => (string)(saved["text"] ?? saved["name"]), saved => (string)saved["cypher"]);

    [Theory]
    [MemberData(nameof(Scenes))]
    public async Task A_phrase_or_action_draws_its_scene_in_any_names(
        string title, string given, string drawn, string more)
    {
        foreach (var paper in graphs.Both)
        {
            var parameters = given.Contains('{') ? await Selection(paper, given) : paper.Parameters(given);
            var rows = await paper.Run(CypherOf(paper.Perspective)[title], parameters);
            var expected = paper.Ids(paper == graphs.Mapped ? $"{drawn} {more}".Trim() : drawn);
            var parts = rows.SelectMany(row => row).SelectMany(value => value as IReadOnlyList<object> ?? [value])
                .Cast<IReadOnlyDictionary<string, object>>().ToLookup(part => part.ContainsKey("labels"));

            Assert.Distinct(
                parts[true].Where(node => Properties(node).ContainsKey("phiSeeds")).Select(node => node["elementId"]));
            var nodes = parts[true].DistinctBy(node => node["elementId"])
                .ToDictionary(node => node["elementId"], node => Name(Properties(node)));
            var edges = parts[false]
                .Select(edge => $"{nodes[edge["startNodeElementId"]]}>{nodes[edge["endNodeElementId"]]}").ToList();
            Assert.Equal(expected.Split(' ').Where(part => part.Contains('>')).Order(), edges.Order());
            Assert.Equal(expected.Split(' ', '>').Distinct().Order(), nodes.Values.Distinct().Order());

            static IReadOnlyDictionary<string, object> Properties(IReadOnlyDictionary<string, object> node) =>
                (IReadOnlyDictionary<string, object>)node["properties"];

            string Name(IReadOnlyDictionary<string, object> node) => node.TryGetValue("seedId", out var seed)
                ? $"#{seed}"
                : $"{node[new[] { "userId", paper.Mapping.UserId, paper.Mapping.StoryId }.First(node.ContainsKey)]}";
        }
    }

    [Fact]
    public void Every_phrase_and_action_is_tested_bounded_and_declares_its_parameters()
    {
        var perspective = graphs.Usual.Perspective;
        var saved = CypherOf(perspective);
        Assert.Equal(saved.Keys.ToHashSet(), [.. Scenes.Select(scene => scene.Data.Item1)]);
        Assert.All(saved.Values, cypher => Assert.Matches(@" LIMIT (\d{1,4}|10000)$", cypher));
        Assert.All(perspective["templates"].AsArray(), phrase => Assert.Equal(
            Regex.Matches((string)phrase["cypher"], @"\$\w+").Select(name => name.Value).ToHashSet(),
            [.. phrase["params"].AsArray().Select(parameter => (string)parameter["name"])]));
    }

    [Fact]
    public async Task The_categories_have_the_properties_and_types_that_compute_writes()
    {
        foreach (var paper in graphs.Both)
        {
            foreach (var category in paper.Perspective["categories"].AsArray())
            {
                var label = (string)category["labels"][0];
                var listed =
                    category["properties"].AsArray().ToDictionary(p => (string)p["name"], p => (string)p["dataType"]);
                var stored = (await paper.Graph.Cypher($"MATCH (n:`{label}`) RETURN properties(n)"))
                    .SelectMany(row => (IReadOnlyDictionary<string, object>)row[0])
                    .Where(property => property.Key != paper.Mapping.Prefix + "cascadeFriends").ToList();

                // No value of Figure 2 is out of a double's range.
                Assert.Equal(
                    listed.Keys.Except(["log10PhiValues", "log10LengthValues"]).Order(),
                    stored.Select(property => property.Key).Distinct().Order());
                Assert.All(
                    stored.Where(property => property.Key is not ("member no" or "number")),
                    property => Assert.Contains(listed[property.Key], TypesOf(property.Value)));
                Assert.Equal(
                    listed.Keys, paper.Perspective["labels"][label].AsArray().Select(p => (string)p["propertyKey"]));
                Assert.All(
                    category["captions"].AsArray(), caption => Assert.Contains((string)caption["key"], listed.Keys));
                Assert.All(category["styleRules"].AsArray(), rule =>
                    Assert.Contains(
                        (string)rule["basedOn"], listed.Select(property => $"{property.Key}_{property.Value}")));
            }
        }
    }

    [Fact]
    public async Task The_path_segments_are_the_graphs_own_and_the_rest_is_hidden()
    {
        foreach (var paper in graphs.Both)
        {
            var (perspective, names) = (paper.Perspective, paper.Mapping);
            var stored =
                await paper.Graph.Cypher("MATCH (a)-[r]->(b) RETURN DISTINCT labels(a)[0], type(r), labels(b)[0]");
            Assert.Equal(
                stored.Where(row => row[1] is not "STATE_OF").Select(row => string.Join(' ', row)).Order(),
                perspective["metadata"]["pathSegments"].AsArray()
                    .Select(segment => $"{segment["source"]} {segment["relationshipType"]} {segment["target"]}")
                    .Order());
            Assert.Equal(
                [names.LinkType, names.VoteType, "STATE_OF"],
                perspective["hiddenRelationshipTypes"].AsArray().GetValues<string>());
            Assert.True((bool)perspective["hideUncategorisedData"]);
        }
    }

    [Fact]
    public void Seeds_are_red_before_any_tier_colour_and_phi_sets_the_size()
    {
        var rules = graphs.Usual.Perspective["categories"][0]["styleRules"].AsArray();
        Assert.Equal(
            "isSeed_boolean is-true #D62728", $"{rules[0]["basedOn"]} {rules[0]["condition"]} {rules[0]["color"]}");
        Assert.All(rules.Skip(1).Where(rule => (bool)rule["applyColor"]),
            rule => Assert.Equal("tier_bigint", (string)rule["basedOn"]));
        Assert.Equal("log10Phi_number", (string)Assert.Single(rules, rule => (bool)rule["applySize"])["basedOn"]);
    }

    [Fact]
    public void The_perspective_has_the_keys_of_a_real_export()
    {
        var real = JsonNode.Parse(File.ReadAllText(Repository.PublicData("formats", "bloom-perspective-2.7.json")));
        Func<JsonNode, JsonNode>[] parts =
        [
            root => root, root => root["categories"][0], root => root["relationshipTypes"][0],
            root => root["templates"][0], root => root["templates"][0]["params"][0], root => root["sceneActions"][0],
            root => root["metadata"]["indexes"][0],
        ];

        // Bloom 2.21 no longer writes two of them.
        Assert.All(parts, part => Assert.Empty(
            Keys(part(real)).Except(Keys(part(graphs.Usual.Perspective))).Except(["hiddenCategories", "isAuto"])));

        static IEnumerable<string> Keys(JsonNode part) => part.AsObject().Select(entry => entry.Key);
    }

    private static async Task<Dictionary<string, object>> Selection(PaperGraph paper, string pattern)
    {
        var nodes =
            await paper.Graph.Cypher(paper.Mapping.Apply(paper.Ids($"MATCH (n:{pattern}) RETURN elementId(n)")));
        return new() { ["nodes"] = nodes.Select(row => row[0]).ToList() };
    }

    /// <summary>The embedded engine hands back 1.0 as 1.</summary>
    private static string[] TypesOf(object value) => value switch
    {
        long => ["bigint", "number"],
        double => ["number"],
        bool => ["boolean"],
        string text => [Regex.IsMatch(text, @"^\d{4}-\d\d-\d\dT") ? "DateTime" : "string"],
        _ => ["array"],
    };
}
