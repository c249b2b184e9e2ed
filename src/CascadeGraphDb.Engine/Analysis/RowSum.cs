using System.Numerics;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>A running sum of rows, with a place for every seed. It is all zeros between voters.</summary>
internal sealed class RowSum<T>(bool vectorize)
    where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool>
{
    /// <summary>Below this many slots, vector instructions save less than they cost to set up.</summary>
    private const int NarrowestDense = 16;

    private T[] _phi = [];
    private T[] _lengths = [];
    private ulong[] _keys = [];

    /// <summary>A bit for each seed that a sparse row has touched.</summary>
    private ulong[] _touched = [];
    private int _first = int.MaxValue;
    private int _last = -1;
    private bool _hasDenseRow;

    /// <summary>
    /// Set where seeds' numbers lie far apart. It then lists the seeds added, and a short list is sorted, where a walk
    /// of the bits between them would take longer.
    /// </summary>
    public List<int>? Scattered { private get; init; }

    private bool IsShortList => Scattered?.Count < (_last - _first) >> 10;

    private bool CanBeDense => vectorize && Vector<T>.IsSupported;

    public void Add(in Row row)
    {
        Span<int> seeds = row.Seeds;
        Cover(seeds);
        Scattered?.AddRange(seeds);
        if (IsDense(seeds))
        {
            AddDense(row, seeds[0]);
            return;
        }

        ReadOnlySpan<T> phi = row.Phi<T>(), lengths = row.Lengths<T>();
        ReadOnlySpan<ulong> keys = row.Keys;
        Span<T> phiSum = _phi, lengthSum = _lengths;
        Span<ulong> keySum = _keys, touched = _touched;
        for (int slot = 0; slot < seeds.Length; slot++)
        {
            int seed = seeds[slot];
            phiSum[seed] += phi[slot];
            lengthSum[seed] += lengths[slot];
            keySum[seed] = Modular.Add(keySum[seed], keys[slot]);
            touched[seed >> 6] |= 1UL << seed;
        }
    }

    /// <summary>The slots that the sum needs: its whole width where at least half of that is not zero.</summary>
    public int Measure()
    {
        int width = _last - _first + 1, count = 0;
        if (IsShortList)
        {
            return SortScattered();
        }

        if (_hasDenseRow)
        {
            count = width - MemoryMarshal.Cast<T, long>(_phi.AsSpan(_first, width)).Count(0);
        }
        else
        {
            foreach (ulong word in TouchedWords())
            {
                count += BitOperations.PopCount(word);
            }
        }

        return CanBeDense && width >= NarrowestDense && 2 * count >= width ? width : count;
    }

    /// <summary>Moves the sum into a row of the size that <see cref="Measure"/> gave.</summary>
    public void MoveTo(in Row row)
    {
        Span<int> seeds = row.Seeds;
        ListSeeds(seeds);
        Span<T> phi = row.Phi<T>(), lengths = row.Lengths<T>();
        Span<ulong> keys = row.Keys;
        if (IsDense(seeds))
        {
            Move(_phi.AsSpan(_first, phi.Length), phi);
            Move(_lengths.AsSpan(_first, lengths.Length), lengths);
            Move(_keys.AsSpan(_first, keys.Length), keys);
        }
        else
        {
            for (int slot = 0; slot < seeds.Length; slot++)
            {
                int seed = seeds[slot];
                (phi[slot], lengths[slot], keys[slot]) = (_phi[seed], _lengths[seed], _keys[seed]);
                (_phi[seed], _lengths[seed], _keys[seed]) = (default, default, 0);
            }
        }

        if (!IsShortList)
        {
            TouchedWords().Clear();
        }

        Scattered?.Clear();
        (_first, _last, _hasDenseRow) = (int.MaxValue, -1, false);
    }

    private static void Move<TItem>(Span<TItem> from, Span<TItem> to)
    {
        from.CopyTo(to);
        from.Clear();
    }

    private bool IsDense(ReadOnlySpan<int> seeds) =>
        CanBeDense && seeds.Length >= NarrowestDense && seeds[^1] - seeds[0] + 1 == seeds.Length;

    private Span<ulong> TouchedWords() => _touched.AsSpan((_first >> 6)..((_last >> 6) + 1));

    /// <summary>Moves the distinct seeds to the list's start, in order, and clears their bits.</summary>
    private int SortScattered()
    {
        Span<int> seeds = CollectionsMarshal.AsSpan(Scattered);
        seeds.Sort();
        int count = 0;
        foreach (int seed in seeds)
        {
            _touched[seed >> 6] = 0;
            if (count == 0 || seeds[count - 1] != seed)
            {
                seeds[count++] = seed;
            }
        }

        return count;
    }

    private void Cover(ReadOnlySpan<int> seeds)
    {
        (_first, _last) = (Math.Min(_first, seeds[0]), Math.Max(_last, seeds[^1]));
        if (_last >= _phi.Length)
        {
            int capacity = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(64, _last + 1));
            Array.Resize(ref _phi, capacity);
            Array.Resize(ref _lengths, capacity);
            Array.Resize(ref _keys, capacity);
            Array.Resize(ref _touched, capacity >> 6);
        }
    }

    private void AddDense(in Row row, int firstSeed)
    {
        _hasDenseRow = true;
        ReadOnlySpan<T> phi = row.Phi<T>(), lengths = row.Lengths<T>();
        ReadOnlySpan<ulong> keys = row.Keys;
        Span<T> phiSum = _phi.AsSpan(firstSeed, row.Slots), lengthSum = _lengths.AsSpan(firstSeed, row.Slots);
        Span<ulong> keySum = _keys.AsSpan(firstSeed, row.Slots);

        // The three are read side by side, which keeps more of the row on its way from memory.
        ref T phiTo = ref phiSum[0], lengthTo = ref lengthSum[0];
        ref ulong keyTo = ref keySum[0];
        ref readonly T phiFrom = ref phi[0], lengthFrom = ref lengths[0];
        ref readonly ulong keyFrom = ref keys[0];
        int inVectors = row.Slots - (row.Slots % Vector<T>.Count);
        for (nuint at = 0; at < (nuint)inVectors; at += (nuint)Vector<T>.Count)
        {
            (Vector.LoadUnsafe(ref phiTo, at) + Vector.LoadUnsafe(in phiFrom, at)).StoreUnsafe(ref phiTo, at);
            (Vector.LoadUnsafe(ref lengthTo, at) + Vector.LoadUnsafe(in lengthFrom, at)).StoreUnsafe(ref lengthTo, at);
            Modular.Add(Vector.LoadUnsafe(ref keyTo, at), Vector.LoadUnsafe(in keyFrom, at)).StoreUnsafe(ref keyTo, at);
        }

        for (int slot = inVectors; slot < phi.Length; slot++)
        {
            phiSum[slot] += phi[slot];
            lengthSum[slot] += lengths[slot];
            keySum[slot] = Modular.Add(keySum[slot], keys[slot]);
        }
    }

    private void ListSeeds(Span<int> seeds)
    {
        if (IsShortList)
        {
            CollectionsMarshal.AsSpan(Scattered)[..seeds.Length].CopyTo(seeds);
            return;
        }

        int count = 0;
        bool wholeWidth = seeds.Length == _last - _first + 1;
        for (; wholeWidth && CanBeDense && count <= seeds.Length - Vector<int>.Count; count += Vector<int>.Count)
        {
            Vector.CreateSequence(_first + count, 1).CopyTo(seeds[count..]);
        }

        if (wholeWidth || _hasDenseRow)
        {
            for (int seed = _first + count; seed <= _last; seed++)
            {
                if (wholeWidth || _phi[seed] != default)
                {
                    seeds[count++] = seed;
                }
            }

            return;
        }

        for (int word = _first >> 6; count < seeds.Length; word++)
        {
            for (ulong bits = _touched[word]; bits != 0; bits &= bits - 1)
            {
                seeds[count++] = (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }
}
