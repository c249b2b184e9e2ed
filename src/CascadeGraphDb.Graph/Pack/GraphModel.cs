using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A label or a relationship type, with its properties.</summary>
internal sealed record GraphPart(string Name, IReadOnlyList<Column> Properties);

/// <summary>A relationship type and the labels at its ends.</summary>
internal sealed record GraphSegment(GraphPart Source, GraphPart Type, GraphPart Target);

/// <summary>The input and the results in one graph's names, without the tool's bookkeeping.</summary>
internal sealed class GraphModel
{
    public GraphModel(GraphMapping mapping)
    {
        User =
            new(mapping.UserLabel, [new(mapping.UserId, ColumnType.Text), .. Own(ResultTables.Users.Columns.Skip(1))]);
        Story = new(
            mapping.StoryLabel,
            [
                new(mapping.StoryId, ColumnType.Text),
                .. Own([.. ResultTables.Stories.Columns.Skip(1), new("computedAt", ColumnType.Time)]),
                .. Own(Finding.All.Select(ColumnOf)),
            ]);
        Cascade = new(
            mapping.LabelPrefix + "Cascade",
            [.. ResultTables.Cascades.Columns, .. Finding.All.Where(finding => finding.OnCascades).Select(ColumnOf)]);
        IEnumerable<Column> vectors = VectorLists.Names.Select(name => new Column(name, ColumnType.Reals));
        Activation = new(mapping.LabelPrefix + "Activation", [.. ResultTables.Activations.Columns, .. vectors]);
        Link = new(mapping.LinkType, [new(mapping.LinkTime, ColumnType.Time)]);
        Vote = new(mapping.VoteType, [new(mapping.VoteTime, ColumnType.Time)]);

        var inStory = new GraphPart("IN_STORY", []);
        Segments =
        [
            new(Activation, Influenced, Activation),
            new(Cascade, SeededBy, Activation),
            new(Cascade, inStory, Story),
            new(Activation, inStory, Story),
            new(User, new("ACTIVATED_AS", []), Activation),
            new(User, Link, User),
            mapping.VotesReversed ? new(Story, Vote, User) : new(User, Vote, Story),
        ];

        IEnumerable<Column> Own(IEnumerable<Column> columns) =>
            columns.Select(column => column with { Name = mapping.Prefix + column.Name });
    }

    public GraphPart User { get; }

    public GraphPart Story { get; }

    public GraphPart Cascade { get; }

    public GraphPart Activation { get; }

    public GraphPart Link { get; }

    public GraphPart Vote { get; }

    public GraphPart Influenced { get; } = new("INFLUENCED", []);

    public GraphPart SeededBy { get; } = new("SEEDED_BY", []);

    public IReadOnlyList<GraphSegment> Segments { get; }

    private static Column ColumnOf(Finding finding) => new(finding.Property, finding.Type);
}
