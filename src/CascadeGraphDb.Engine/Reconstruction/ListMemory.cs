namespace CascadeGraphDb.Engine;

/// <summary>
/// Keeps a million short lists in a few large arrays, which the collector neither searches nor moves. It serves one
/// thread.
/// </summary>
internal sealed class ListMemory
{
    private const int LargestArray = 1 << 20;

    private int[] _array = [];
    private int _used;

    public ArraySegment<int> Keep(ReadOnlySpan<int> list)
    {
        if (_array.Length - _used < list.Length)
        {
            int length = Math.Max(list.Length, Math.Min(2 * _array.Length, LargestArray));
            (_array, _used) = (GC.AllocateUninitializedArray<int>(length), 0);
        }

        list.CopyTo(_array.AsSpan(_used));
        _used += list.Length;
        return new(_array, _used - list.Length, list.Length);
    }
}
