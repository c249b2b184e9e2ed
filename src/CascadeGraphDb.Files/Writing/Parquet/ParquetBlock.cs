using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Files;

/// <summary>Some rows, column by column, in pooled memory that the collector need not search.</summary>
internal sealed class ParquetBlock
{
    private const int CellBytes = sizeof(long) + 1;

    private readonly int _columns;

    public ParquetBlock(int columns)
    {
        (_columns, Memory) = (columns, BlockMemory.Rent(CellBytes * columns));
        Capacity = Memory.Length / (CellBytes * columns);
    }

    public byte[] Memory { get; }

    public int Capacity { get; }

    public int Rows { get; set; }

    /// <summary>The texts and lists of its cells.</summary>
    public List<object> References { get; } = [];

    /// <summary>For each row, a number's bits, or a place in <see cref="References"/>.</summary>
    public Span<long> Values(int column) =>
        MemoryMarshal.Cast<byte, long>(Memory.AsSpan()).Slice(column * Capacity, Capacity);

    /// <summary>For each row, 0 for an empty cell, and otherwise 1.</summary>
    public Span<byte> Levels(int column) => Memory.AsSpan(((sizeof(long) * _columns) + column) * Capacity, Capacity);

    /// <summary>
    /// Brings its texts into the processor's cache, all at once so that the waits overlap. The result only keeps the
    /// reads alive.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int FetchTexts()
    {
        int sum = 0;
        foreach (object reference in CollectionsMarshal.AsSpan(References))
        {
            sum += reference is string text ? text.Length : 0;
        }

        return sum;
    }

    /// <summary>Returns its place in <see cref="References"/>.</summary>
    public int Refer(object reference)
    {
        References.Add(reference);
        return References.Count - 1;
    }
}
