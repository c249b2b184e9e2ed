using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>One story's results as the graph holds them, in the shape of the result tables.</summary>
public sealed class StoredStory : IStoryRows
{
    private static readonly int Rank = ResultTables.Cascades.IndexOf("rank");
    private static readonly int Order = ResultTables.Activations.IndexOf("order");
    private static readonly int UserId = ResultTables.Activations.IndexOf("userId");

    private readonly Cell[] _story;
    private readonly List<Cell[]> _cascades = [];
    private readonly List<(Cell[] Row, PhiComponent[] Vector)> _activations = [];

    /// <summary>A reply has its own copy of a seed's id for every component.</summary>
    private readonly Dictionary<string, string> _seedIds = [];

    internal StoredStory(string id, IReadOnlyDictionary<string, object?> properties, string prefix)
    {
        StoryId = id;
        _story = RowOf(ResultTables.Stories, properties, prefix);
    }

    /// <summary>The story's id as text.</summary>
    public string StoryId { get; }

    /// <inheritdoc/>
    public void WriteRows(Table table, IRowSink sink)
    {
        if (table == ResultTables.Stories)
        {
            sink.Add(_story);
        }
        else if (table == ResultTables.Cascades)
        {
            _cascades.ForEach(row => sink.Add(row));
        }
        else if (table == ResultTables.Activations)
        {
            _activations.ForEach(activation => sink.Add(activation.Row));
        }
        else if (table == ResultTables.Phi)
        {
            foreach (var (row, vector) in _activations)
            {
                Array.ForEach(vector, component => ResultTables.WritePhi(StoryId, row[UserId].Text, component, sink));
            }
        }
    }

    internal void AddCascade(IReadOnlyDictionary<string, object?> properties) =>
        _cascades.Add(RowOf(ResultTables.Cascades, properties));

    internal void AddActivation(IReadOnlyDictionary<string, object?> properties) => _activations.Add((
        RowOf(ResultTables.Activations, properties),
        [.. StoredVector.Read(properties).Select(component =>
            _seedIds.TryAdd(component.SeedId, component.SeedId)
                ? component
                : component with { SeedId = _seedIds[component.SeedId] })]));

    internal void Sort()
    {
        _cascades.Sort((left, right) => left[Rank].Whole.CompareTo(right[Rank].Whole));
        _activations.Sort((left, right) => left.Row[Order].Whole.CompareTo(right.Row[Order].Whole));
    }

    private static Cell CellOf(ColumnType type, object? value) => type switch
    {
        _ when value is null => default,
        ColumnType.Whole => Cell.OfWhole(value as long?),
        ColumnType.Real => Cell.OfReal(Values.Real(value)),
        ColumnType.Flag => Cell.OfFlag(value is true),
        ColumnType.Time => Cell.OfWhole(StoredTimes.ParseIso($"{value}")),
        ColumnType.Reals => Cell.OfReals([.. Values.List(value).Select(Values.Real).OfType<double>()]),
        _ => Cell.OfText(value as string),
    };

    private Cell[] RowOf(Table table, IReadOnlyDictionary<string, object?> properties, string prefix = "") =>
    [
        Cell.OfText(StoryId),
        .. table.Columns.Skip(1)
            .Select(column => CellOf(column.Type, properties.GetValueOrDefault(prefix + column.Name))),
    ];
}
