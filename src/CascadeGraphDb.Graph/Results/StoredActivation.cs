using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>One user's part in a story's cascades, as the graph holds it.</summary>
public sealed class StoredActivation
{
    internal StoredActivation(Cell[] cells, PhiComponent[] vector) => (Cells, Vector) = (cells, vector);

    // begin generated: activations
    /// <summary>x</summary>
    public long Order => 0;
/// <summary>x</summary>
public string UserId => "";
    // end generated

    /// <summary>A component for each cascade that the voter is in, in the order of their seeds.</summary>
    public IReadOnlyList<PhiComponent> Vector { get; }

    internal Cell[] Cells { get; }
}
