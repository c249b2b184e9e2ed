using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>A named value as XML spells it.</summary>
internal readonly record struct GraphValue(string Name, string Text);

/// <summary>A member of a story's cascades.</summary>
/// <param name="Id">The user id.</param>
/// <param name="Seconds">The time of its vote, from the first member's.</param>
/// <param name="IsSeed">Whether it started a cascade.</param>
/// <param name="Values">Its attributes, less those that are left out.</param>
internal sealed record GraphNode(string Id, string Seconds, bool IsSeed, IReadOnlyList<GraphValue> Values);

/// <summary>
/// A story's rows as nodes and edges whose text is fit for XML. Neither format has lists, so those go.
/// </summary>
internal sealed partial class StoryGraph
{
    private const string Seconds = "seconds";
    private static readonly int UserId = ResultTables.Activations.IndexOf("userId");
    private static readonly int At = ResultTables.Activations.IndexOf("at");
    private static readonly int IsSeed = ResultTables.Activations.IndexOf("isSeed");
    private static readonly int SeedId = ResultTables.Cascades.IndexOf("seedId");

    /// <summary>A seed's own row has the cascade's keys. The rest become cascadeRank, cascadeSize and so on.</summary>
    private static readonly Column[] CascadeColumns =
    [
        .. ResultTables.Cascades.Columns.Skip(SeedId + 1).Select(column =>
            column with { Name = $"cascade{char.ToUpperInvariant(column.Name[0])}{column.Name[1..]}" }),
    ];

    public StoryGraph(IStoryRows story, IEnumerable<(string Parent, string Child)> edges)
    {
        Values = [.. ValuesOf(ResultTables.Stories.Columns, RowsOf(story, ResultTables.Stories)[0])];
        var cascades =
            RowsOf(story, ResultTables.Cascades).ToDictionary(row => row[SeedId].Text, row => row[(SeedId + 1)..]);
        List<Cell[]> members = RowsOf(story, ResultTables.Activations);
        OrderedDictionary<string, GraphNode> nodes = [];
        foreach (Cell[] row in members)
        {
            string user = row[UserId].Text;
            string seconds = XmlConvert.ToString(Instant.SecondsBetween(members[0][At].Whole, row[At].Whole));
            nodes[user] = new GraphNode(
                FitForXml(user),
                seconds,
                row[IsSeed].Flag,
                [
                    .. ValuesOf(ResultTables.Activations.Columns, row),
                    new(Seconds, seconds),
                    .. ValuesOf(CascadeColumns, cascades.GetValueOrDefault(user, [])),
                ]);
        }

        Nodes = nodes.Values;
        Edges = [.. edges.Select(edge => (NodeOf(edge.Parent), NodeOf(edge.Child)))];

        GraphNode NodeOf(string user) => nodes.GetValueOrDefault(user) ?? throw new InputException(
            $"An edge ends at '{user}', who is in no cascade of '{StoryId}'. Its results may just have changed.");
    }

    public static IEnumerable<(string Name, string Type)> StoryAttributes => AttributesOf(ResultTables.Stories.Columns);

    public static IEnumerable<(string Name, string Type)> NodeAttributes =>
        AttributesOf([.. ResultTables.Activations.Columns, new(Seconds, ColumnType.Real), .. CascadeColumns]);

    public string StoryId => Values[0].Text;

    /// <summary>The story's own attributes.</summary>
    public IReadOnlyList<GraphValue> Values { get; }

    public IReadOnlyList<GraphNode> Nodes { get; }

    public IReadOnlyList<(GraphNode Parent, GraphNode Child)> Edges { get; }

    private static List<Cell[]> RowsOf(IStoryRows story, Table table)
    {
        var sink = new RowList();
        story.WriteRows(table, sink);
        return sink.Rows;
    }

    private static IEnumerable<(string, string)> AttributesOf(IEnumerable<Column> columns) => columns
        .Where(column => column.Type != ColumnType.Reals)
        .Select(column => (column.Name, column.Type switch
        {
            ColumnType.Whole => "long",
            ColumnType.Real => "double",
            ColumnType.Flag => "boolean",
            _ => "string",
        }));

    private static IEnumerable<GraphValue> ValuesOf(IEnumerable<Column> columns, Cell[] row) => columns.Zip(row)
        .Where(pair => pair.First.Type != ColumnType.Reals && !pair.Second.IsEmpty)
        .Select(pair => new GraphValue(pair.First.Name, TextOf(pair.Second, pair.First.Type)));

    private static string TextOf(Cell cell, ColumnType type) => type switch
    {
        ColumnType.Whole => XmlConvert.ToString(cell.Whole),
        ColumnType.Real => XmlConvert.ToString(cell.Real),
        ColumnType.Flag => XmlConvert.ToString(cell.Flag),
        ColumnType.Time => Instant.Format(cell.Whole),
        _ => FitForXml(cell.Text),
    };

    /// <summary>
    /// Spells out what XML cannot hold, and a backslash that looks like such a spelling, so ids stay apart.
    /// </summary>
    private static string FitForXml(string text) =>
        Unfit().Replace(text, match => @"\u" + ((int)match.Value[0]).ToString("x4", CultureInfo.InvariantCulture));

    [GeneratedRegex(
        """
        [\p{Cc}\uFFFE\uFFFF-[\t\n\r]] | \\(?=u[0-9a-f]{4})
        | [\uD800-\uDBFF](?![\uDC00-\uDFFF]) | (?<![\uD800-\uDBFF])[\uDC00-\uDFFF]
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Unfit();

    private sealed class RowList : IRowSink
    {
        public List<Cell[]> Rows { get; } = [];

        public void Add(ReadOnlySpan<Cell> row) => Rows.Add(row.ToArray());
    }
}
