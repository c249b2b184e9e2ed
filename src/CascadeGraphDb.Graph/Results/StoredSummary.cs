using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A story's totals, as the graph holds them.</summary>
public sealed class StoredSummary
{
    internal StoredSummary(Cell[] cells) => Cells = cells;

    // begin generated: stories
    // end generated

    internal Cell[] Cells { get; }
}
