using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CsCheck;

namespace CascadeGraphDb.Files.Tests;

public sealed class GraphFileTests
{
    private static readonly StoryResult Case12 = Networks.Of(Networks.Figure2[11]).Analyze();

    private static readonly string[] Awkward =
        ["<", "&", "\"", "]]>", " ", "\n", "\r", "\t", "\u0007", "\u009b", "\uffff", "\\", "u0007", "é", "😀"];

    [Theory]
    [InlineData(GraphFormat.GraphML)]
    [InlineData(GraphFormat.Gexf)]
    public void Each_member_has_its_times_and_every_scalar_and_each_seed_its_cascades(GraphFormat format)
    {
        var root = Written(Case12, [("1", "3"), ("3", "6")], format);
        var nodes = Nodes(root);

        Assert.Equal(["1", "2", "3", "4", "5", "6", "7"], nodes.Keys);
        Assert.Empty(ResultTables.Activations.Columns.Select(column => column.Name).Except(nodes["6"].Keys));
        Assert.Equal(
            ["1970-01-01T00:00:06Z", "5", "0.75", "4", "false"],
            Pick(nodes["6"], "at", "seconds", "phi", "tier", "isSeed"));
        Assert.Equal(
            ["true", "2", "3", "0.5"], Pick(nodes["2"], "isSeed", "cascadeRank", "cascadeSize", "cascadeMaxPhi"));
        Assert.DoesNotContain("cascadeRank", nodes["6"].Keys);
        Assert.Equal(["1>3", "3>6"], All(root, "edge").Select(edge => $"{Of(edge, "source")}>{Of(edge, "target")}"));

        var declared = All(root, "key").Concat(All(root, "attribute"))
            .ToDictionary(key => Of(key, "id"), key => Of(key, "attr.type") ?? Of(key, "type"));
        Assert.Empty(nodes.Values.SelectMany(node => node.Keys).Except(declared.Keys));
        Assert.Equal(["long", "double", "boolean", "string"], Pick(declared, "tier", "phi", "isSeed", "at"));
    }

    [Fact]
    public void GraphML_has_the_storys_totals_and_Gexf_a_timeline()
    {
        var graphML = Written(Case12, [], GraphFormat.GraphML);
        Assert.Equal("7", All(graphML, "data").Single(data => Of(data, "key") == "story.totalPaths").Value);

        var gexf = Written(Case12, [("3", "6")], GraphFormat.Gexf);
        Assert.Equal("dynamic", Of(All(gexf, "graph").Single(), "mode"));
        Assert.Equal(["0", "1", "2", "3", "4", "5", "6"], All(gexf, "node").Select(node => Of(node, "start")));
        Assert.Equal("5", Of(All(gexf, "edge").Single(), "start"));
    }

    [Fact]
    public void A_phi_below_a_double_leaves_only_its_logarithm()
    {
        var story = Networks.Of(Networks.Chain(4)).Analyze(new() { Alpha = 1e-150 });
        var last = Nodes(Written(story, [], GraphFormat.GraphML))["4"];
        Assert.DoesNotContain("phi", last.Keys);
        Near.Equal(-450, double.Parse(last["log10Phi"], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Any_id_can_be_read_back() =>
        Gen.Int[0, Awkward.Length - 1].Array[1, 6].Check(parts =>
        {
            var id = string.Concat(parts.Select(part => Awkward[part]));
            var format = parts.Length % 2 == 0 ? GraphFormat.GraphML : GraphFormat.Gexf;
            var (votes, links) = (new VoteLog(), new LinkLog());
            votes.Add(id, id, 1);
            votes.Add("fan", id, 2);
            links.Add("fan", id);
            var root = Written(new Network(votes, links).Analyze(), [(id, "fan")], format);
            var (written, values) = Nodes(root).First();

            Assert.Equal(id, Regex.Replace(
                written, @"\\u([0-9a-f]{4})", code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}"));
            Assert.Equal([written, written], [values["userId"], Of(All(root, "edge").Single(), "source")]);
        });

    [Fact]
    public void A_file_is_written_whole_in_a_new_folder_and_a_stray_edge_is_refused()
    {
        using var folder = new TempFolder();
        new GraphFile(Case12, []).Write(folder.PathOf("new", "s.gexf"), GraphFormat.Gexf);
        Assert.Equal(7, Nodes(XElement.Load(Assert.Single(Directory.GetFiles(folder.PathOf("new"))))).Count);
        Assert.Contains("'9'", Assert.Throws<InputException>(() => new GraphFile(Case12, [("1", "9")])).Message);
    }

    private static XElement Written(StoryResult story, (string, string)[] edges, GraphFormat format)
    {
        var text = new StringWriter();
        new GraphFile(story, edges).Write(text, format);
        return XElement.Parse(text.ToString(), LoadOptions.PreserveWhitespace);
    }

    private static Dictionary<string, Dictionary<string, string>> Nodes(XElement root) =>
        All(root, "node").ToDictionary(
            node => Of(node, "id"),
            node => All(node, "data").Concat(All(node, "attvalue")).ToDictionary(
                value => Of(value, "key") ?? Of(value, "for"), value => Of(value, "value") ?? value.Value));

    private static IEnumerable<XElement> All(XElement within, string name) =>
        within.Descendants(within.Name.Namespace + name);

    private static string Of(XElement element, string attribute) => (string)element.Attribute(attribute);

    private static IEnumerable<string> Pick(Dictionary<string, string> values, params string[] names) =>
        names.Select(name => values[name]);
}
