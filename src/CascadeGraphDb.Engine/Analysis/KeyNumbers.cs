using System.Numerics;
using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Numbers modular keys from 0 in order of first appearance. The keys are as good as random already, and the table
/// is emptied for every cascade, which is why this is not a dictionary.
/// </summary>
internal sealed class KeyNumbers
{
    private ulong[] _keys = [];
    private int[] _numbersPlusOne = [];
    private int _mask;

    public int Count { get; private set; }

    /// <summary>A hash for a key, since literal keys can be small whole numbers or powers of two.</summary>
    public static int Spread(ulong key) => (int)((key * 0x9E3779B97F4A7C15) >> 33);

    /// <summary>Empties the table, and makes room for this many keys.</summary>
    public void Reset(int most)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * most) + 1);
        if (size > _keys.Length)
        {
            (_keys, _numbersPlusOne) = (new ulong[size], new int[size]);
        }

        _numbersPlusOne.AsSpan(0, size).Clear();
        (_mask, Count) = (size - 1, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(ulong key)
    {
        int slot = Spread(key) & _mask;
        while (_numbersPlusOne[slot] != 0 && _keys[slot] != key)
        {
            slot = (slot + 1) & _mask;
        }

        if (_numbersPlusOne[slot] == 0)
        {
            (_keys[slot], _numbersPlusOne[slot]) = (key, ++Count);
        }

        return _numbersPlusOne[slot] - 1;
    }
}
