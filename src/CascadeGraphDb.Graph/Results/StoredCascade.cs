using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A cascade, as the graph holds it.</summary>
public sealed class StoredCascade
{
    internal StoredCascade(Cell[] cells) => Cells = cells;

    // begin generated: cascades
    /// <summary>x</summary>
    public long Rank => 0;
    // end generated

    internal Cell[] Cells { get; }
}
