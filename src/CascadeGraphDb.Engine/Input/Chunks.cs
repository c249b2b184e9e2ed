using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>A list that grows by adding arrays, so that millions of rows are neither copied nor held twice.</summary>
internal sealed class Chunks<T>
{
    private const int FirstLength = 64, MostLength = 1 << 18;

    private readonly List<T[]> _chunks = [];
    private T[] _last = [];
    private int _inLast;

    public int Count { get; private set; }

    public int ChunkCount => _chunks.Count;

    public ReadOnlySpan<T> Chunk(int index) => index < _chunks.Count - 1 ? _chunks[index] : _last.AsSpan(0, _inLast);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (_inLast == _last.Length)
        {
            AddChunk();
        }

        _last[_inLast++] = item;
        Count++;
    }

    private void AddChunk()
    {
        if (Count > Array.MaxLength - MostLength)
        {
            throw new InputException("One run can take about 2 billion votes and 1 billion links. Split the input.");
        }

        _chunks.Add(_last = GC.AllocateUninitializedArray<T>(Math.Clamp(4 * _last.Length, FirstLength, MostLength)));
        _inLast = 0;
    }
}
