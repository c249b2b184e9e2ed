using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public class GraphLayoutTests
{
    public const string Gml = """
        Creator "igraph"
        graph
        [ edge [ source 0 target 1 weight 0.5 graphics [ source 9 ] ] # a remark
          directed 1 node [ id 0 label "a" ] node [ id 1 label "b" note "two
          lines ]" ] node [ id 2 name "c" ] edge [ source 2 target 0 ]
        ]
        """;

    public const string GraphML = """
        <?xml version="1.0"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="k" for="node" attr.name="name"/><key id="w" for="edge" attr.name="weight"/>
        <graph edgedefault="directed"><edge source="n0" target="b"><data key="w">0.5</data></edge>
        <node id="n0"><data key="k">a</data></node><node id="b"><data key="k">Bea</data></node><node id="c"/>
        <edge source="c" target="n0"/></graph></graphml>
        """;

    public const string Gexf = """
        <gexf><graph defaultedgetype="directed"><nodes><node id="a" label="A"/><node id="b" label="B"/>
        <node id="c" label="C"/></nodes><edges><edge source="a" target="b" weight="0.5"/><edge source="c" target="a"/>
        </edges></graph></gexf>
        """;

    public const string Pajek = "% a remark\n*Vertices 3\n1 \"a\" 0.1\n2 b\n3 \"c\"\n*Arcs\n1 2 0.5\n*Arcslist\n3 1\n";

    public const string Matrix = "%%MatrixMarket matrix coordinate real general\n% x\n3 3 3\n1 2 0.5\n3 1 1\n2 3 0\n";

    [Theory]
    [InlineData(Gml)]
    [InlineData(GraphML)]
    [InlineData(Gexf)]
    [InlineData(Pajek)]
    public void A_directed_graph_needs_its_direction(string text)
    {
        Refuses(() => Links(text), "ReadOptions.Columns fan=source");
        Assert.Equal("a>b*0.5 c>a", Links(text, Naming("fan=source,alpha=weight")));
        Assert.Equal("a>c b>a", Links(text, Naming("fan=target")));
        Assert.Equal(FileKind.Fans, NetworkReader.KindOf("-", Piping(text.Bytes())));
    }

    [Theory]
    [InlineData("graph [ edge [ source 1 target 2 ] ]")]
    [InlineData("<graphml><graph edgedefault='undirected'><edge source='1' target='2'/></graph></graphml>")]
    [InlineData("<graphml><graph><edge source='1' target='2' directed='false'/></graph></graphml>")]
    [InlineData("<gexf><graph><edges><edge source='1' target='2'/></edges></graph></gexf>")]
    [InlineData("*Network x\r\n*vertices 2\r\n*arcs\r\n*edges\r\n1 2\r\n")]
    [InlineData("%%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1\n")]
    public void An_undirected_graph_is_mirrored(string text) => Assert.Equal("1>2 2>1", Links(text));

    [Fact]
    public void Rows_of_a_matrix_or_a_list_are_fans()
    {
        Assert.Equal("1>2 3>1", Links(Matrix));
        Assert.Equal("1>2 3>1", Links("*Vertices 3\n*Matrix\n0 1 0\n0 0 0\n1 0 0\n", Naming("fan=source")));
        Assert.Equal("1>2 1>3 3>1", Links("# x\n1: 2, 3\n2\n3 1 # y\n", new() { FansLayout = Layout.Adjacency }));
    }

    [Fact]
    public void An_option_says_what_nodes_go_by()
    {
        Assert.Equal("A>B C>A", Links(Gexf, Naming("fan=source,node=label")));
        Assert.Equal("0>1 2>0", Links(Gml, Naming("fan=source,node=id")));
        Refuses(() => Links(Gml.Replace("\"b\"", "\"a\"")), "ReadOptions.Columns node=id");
    }

    [Theory]
    [InlineData(Gml, "cut short")]
    [InlineData(GraphML, "not well-formed")]
    [InlineData(Matrix, "2 of its 3 entries")]
    public void A_file_that_is_cut_short_is_refused(string text, string words) =>
        Refuses(() => Links(text[..^6], Naming("fan=source")), words);

    [Fact]
    public void XML_defines_no_entities() => Refuses(
        () => Links("<!DOCTYPE gexf [<!ENTITY x 'y'>]><gexf><graph><edge source='&x;' target='2'/></graph></gexf>"),
        "undeclared entity");
}
