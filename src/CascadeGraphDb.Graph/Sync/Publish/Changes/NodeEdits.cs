using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>What a write does with one node of the new results. The statements know these numbers.</summary>
internal enum Edit : byte
{
    /// <summary>Creates it.</summary>
    Add = 0,

    /// <summary>Sets the properties that differ on the node that is there.</summary>
    Amend = 1,

    /// <summary>Replaces all the tool's properties on the node that is there.</summary>
    Overwrite = 2,

    /// <summary>Leaves it alone.</summary>
    Keep = 3,
}

/// <summary>
/// How one table's new rows differ from a story's stored nodes. A row is to be added until a node is matched with it.
/// </summary>
internal sealed class NodeEdits<T>(Table<T> table, IReadOnlyList<T> items, Func<T, string> keyOf)
{
    private readonly Edit[] _edits = new Edit[items.Count];
    private readonly Dictionary<int, bool[]> _differing = [];
    private readonly RowBuffer<T> _rows = new(table);

    /// <summary>An amendment carries these too: the key, and the order by which activations are listed.</summary>
    private readonly int[] _alwaysSent = [1, table.IndexOf("order")];

    /// <summary>The keys of the nodes to delete.</summary>
    public HashSet<string> Lost { get; } = [];

    /// <summary>The indexes of the rows that are written.</summary>
    public IEnumerable<int> Written => Enumerable.Range(0, items.Count).Where(index => _edits[index] != Edit.Keep);

    public bool HasOverwrites => _edits.Contains(Edit.Overwrite);

    private Dictionary<string, int> Indexes =>
        field ??= items.Index().ToDictionary(entry => keyOf(entry.Item), entry => entry.Index);

    public Edit this[int index] => _edits[index];

    /// <summary>Compares a stored node with its new row. Returns the row's index, or null if the node goes.</summary>
    /// <param name="key">The node's user or seed.</param>
    /// <param name="stored">Its cells.</param>
    /// <param name="isLinked">False for a node that has lost its place in the story, and is made afresh.</param>
    public int? Match(string key, ReadOnlySpan<Cell> stored, bool isLinked)
    {
        if (!Indexes.TryGetValue(key, out int index))
        {
            Lost.Add(key);
            return null;
        }

        // Deleting goes by key, so where there are two nodes both go.
        if (!isLinked || _edits[index] != Edit.Add || Lost.Contains(key))
        {
            Replace(index);
            return null;
        }

        Span<Cell> row = _rows.Of(items[index]);
        _edits[index] = Edit.Keep;
        for (int column = 1; column < row.Length; column++)
        {
            if (!AreEqual(stored[column], row[column], table.Columns[column].Type))
            {
                _differing.TryAdd(index, new bool[row.Length]);
                _differing[index][column] = true;

                // An amendment has no way to remove a property.
                Raise(index, row[column].IsEmpty ? Edit.Overwrite : Edit.Amend);
            }
        }

        return index;
    }

    /// <summary>Has a node that stays written at least this much.</summary>
    public void Raise(int index, Edit least) =>
        _edits[index] = _edits[index] is Edit.Add or Edit.Overwrite ? _edits[index] : least;

    public void Replace(int index)
    {
        Lost.Add(keyOf(items[index]));
        _edits[index] = Edit.Add;
    }

    /// <summary>The cells to send, empty where an amendment changes nothing. The next call reuses them.</summary>
    public ReadOnlySpan<Cell> CellsOf(int index)
    {
        Span<Cell> row = _rows.Of(items[index]);
        bool[]? differing = _differing.GetValueOrDefault(index);
        for (int column = 1; _edits[index] == Edit.Amend && column < row.Length; column++)
        {
            row[column] = differing?[column] == true || _alwaysSent.Contains(column) ? row[column] : default;
        }

        return row;
    }

    private static bool AreEqual(in Cell left, in Cell right, ColumnType type) => type switch
    {
        _ when left.IsEmpty || right.IsEmpty => left.IsEmpty == right.IsEmpty,
        ColumnType.Text => left.Text == right.Text,
        ColumnType.Real => left.Real == right.Real,
        ColumnType.Reals => left.Reals.SequenceEqual(right.Reals),
        _ => left.Whole == right.Whole,
    };
}
