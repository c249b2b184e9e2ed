using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// One story's results as the graph holds them: as typed values, and in the shape of the result tables. A column that
/// is newer than the results is empty until the next compute.
/// </summary>
public sealed class StoredStory : IStoryRows
{
    private readonly StoredColumns _columns;
    private readonly List<StoredCascade> _cascades = [];
    private readonly List<StoredActivation> _activations = [];

    /// <summary>A reply has its own copy of a seed's id for every component.</summary>
    private readonly Dictionary<string, string> _seedIds = [];

    internal StoredStory(string id, IReadOnlyDictionary<string, object?> properties, StoredColumns columns)
    {
        (StoryId, _columns) = (id, columns);
        Summary = new StoredSummary(columns.RowOf(ResultTables.Stories, id, properties));
    }

    /// <summary>The story's id as text.</summary>
    public string StoryId { get; }

    /// <summary>The story's totals.</summary>
    public StoredSummary Summary { get; }

    /// <summary>Its cascades, by rank.</summary>
    public IReadOnlyList<StoredCascade> Cascades => _cascades;

    /// <summary>The members of its cascades, in the order in which they voted.</summary>
    public IReadOnlyList<StoredActivation> Activations => _activations;

    /// <inheritdoc/>
    public void WriteRows(Table table, IRowSink sink)
    {
        if (table == ResultTables.Stories)
        {
            sink.Add(Summary.Cells);
        }
        else if (table == ResultTables.Cascades)
        {
            _cascades.ForEach(cascade => sink.Add(cascade.Cells));
        }
        else if (table == ResultTables.Activations)
        {
            _activations.ForEach(activation => sink.Add(activation.Cells));
        }
        else if (table == ResultTables.Phi)
        {
            foreach (StoredActivation activation in _activations)
            {
                foreach (PhiComponent component in activation.Vector)
                {
                    ResultTables.WritePhi(StoryId, activation.UserId, component, sink);
                }
            }
        }
    }

    internal void AddCascade(IReadOnlyDictionary<string, object?> properties) =>
        _cascades.Add(new(_columns.RowOf(ResultTables.Cascades, StoryId, properties)));

    internal void AddActivation(IReadOnlyDictionary<string, object?> properties) => _activations.Add(new(
        _columns.RowOf(ResultTables.Activations, StoryId, properties),
        [.. StoredVector.Read(properties).Select(component =>
            _seedIds.TryAdd(component.SeedId, component.SeedId)
                ? component
                : component with { SeedId = _seedIds[component.SeedId] })]));

    internal void Sort()
    {
        _cascades.Sort((left, right) => left.Rank.CompareTo(right.Rank));
        _activations.Sort((left, right) => left.Order.CompareTo(right.Order));
    }
}
