using CsCheck;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>What a read-only query may say. No statement here is run.</summary>
public class ReadOnlyTests
{
    private static readonly string[] Forbidden =
    [
        "LOAD CSV FROM $file AS line RETURN line",
        "TERMINATE TRANSACTIONS $id",
        "SHOW USERS",
        "SHOW TRANSACTIONS",
        "CALL db . clearQueryCaches ( )",
        "CALL db . labels . more ( )",
        "CALL { CALL dbms . listConfig ( ) YIELD name RETURN name } RETURN name",
        "RETURN apoc . cypher . runFirstColumnSingle ( $text , { } )",
        "USE system SHOW DATABASES",
        "STOP DATABASE neo4j",
        "GRANT ROLE admin TO me",
        "MATCH ( n ) DETACH DELETE n",
        "CREATE ( n )",
    ];

    [Fact]
    public void No_spelling_hides_what_is_forbidden()
    {
        var gap = OneOf(" ", "\n", "\t", "\u00A0", "/* ' */", "/*/ \" */", " // `\r\n", "//'\n");
        var start = OneOf(
            "", "EXPLAIN ", "WITH '\\'' AS a ", "WITH '\\\\' AS `'` ", "WITH \"//\" AS `a``/*` ", "WITH 1. ");
        Gen.Select(OneOf(Forbidden), start, gap.Array[20], Gen.Bool).Check(
            made =>
            {
                var (statement, before, gaps, isLower) = made;
                var words = (isLower ? statement.ToLowerInvariant() : statement).Split(' ');
                AssertRefused(before + string.Concat(words.Select((word, at) => word + gaps[at % gaps.Length])));
            },
            cases: 1000);
    }

    [Theory]
    [InlineData("\\u004COAD CSV FROM $file AS line RETURN line")]
    [InlineData("WITH 'a\\u0027 AS a LOAD CSV FROM $file AS line RETURN \\u0027' AS b")]
    [InlineData("// \\u000aLOAD CSV FROM $file AS line\nRETURN line")]
    [InlineData("/* \\uu002a/ LOAD CSV FROM $file AS line /* */ RETURN line")]
    [InlineData("// \r '\nLOAD CSV FROM $file AS line RETURN line // '")]
    [InlineData("WITH 1 AS a LIMIT 0LOAD CSV FROM $file AS line RETURN line")]
    [InlineData("WITH 1 AS a LIMIT $0LOAD CSV FROM $file AS line RETURN line")]
    [InlineData("CALL `db`.`clearQueryCaches`()")]
    [InlineData("RETURN `apoc.cypher.runFirstColumnSingle`($text, {})")]
    [InlineData("\u017FHOW USERS")]
    [InlineData("RETURN 'never closed")]
    public void Nor_does_an_escape_or_an_odd_character(string statement) => AssertRefused(statement);

    [Theory]
    [InlineData("MATCH (s:Story) WHERE s.title = 'LOAD CSV; CALL x.y()' RETURN s.load AS `set x` // DELETE s")]
    [InlineData("MATCH (call:Call {set: 1})-[:USE]->(start) WHERE start.use IS NULL RETURN call, start ORDER BY 1e3")]
    [InlineData("CALL db.labels() YIELD label CALL (label) { RETURN size(label) AS n } RETURN n")]
    [InlineData("RETURN duration.between(date($a), date()), 'C:\\\\users \\u00e9 你好', [1, 2][0..1] AS é")]
    [InlineData("SHOW INDEXES")]
    public void Reading_passes(string statement) => Assert.Null(Record.Exception(() => ReadOnlyGuard.Check(statement)));

    [Fact]
    public void So_does_every_named_query() => Assert.All(NamedQuery.All, query => ReadOnlyGuard.Check(query.Text));

    [Fact]
    public void A_script_is_split_at_semicolons_outside_text_and_comments() => Assert.Equal(
        ["RETURN ';' AS `a;b`", "RETURN /* ; */ 2"],
        CypherScript.Split("// one; two\nRETURN ';' AS `a;b`;;\r\nRETURN /* ; */ 2 // end;"));

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static void AssertRefused(string statement) =>
        Assert.Equal(GraphFault.Rejected, Assert.Throws<GraphException>(() => ReadOnlyGuard.Check(statement)).Fault);
}
