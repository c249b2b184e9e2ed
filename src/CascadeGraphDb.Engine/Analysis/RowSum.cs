using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>A running sum of rows, with a place for every seed. It is all zeros between voters.</summary>
internal sealed class RowSum<T>(bool vectorize)
    where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool>
{
    /// <summary>Below this many slots, vector instructions save less than they cost to set up.</summary>
    private const int NarrowestDense = 16;

    /// <summary>About as many as the processor can read ahead in.</summary>
    private const int RowsAtOnce = 8;

    private readonly (T[], int)[] _phiOf = new (T[], int)[RowsAtOnce], _lengthsOf = new (T[], int)[RowsAtOnce];
    private readonly (ulong[], int)[] _keysOf = new (ulong[], int)[RowsAtOnce];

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

    private bool CanBeDense => vectorize && Vector.IsHardwareAccelerated;

    /// <summary>Adds these rows, in this order.</summary>
    public void Add(ReadOnlySpan<int> parents, ReadOnlySpan<Row> rows)
    {
        for (int edge = 0, taken; edge < parents.Length; edge += taken)
        {
            ref readonly Row row = ref rows[parents[edge]];
            Span<int> seeds = row.Seeds;
            Cover(seeds);
            Scattered?.AddRange(seeds);
            taken = IsDense(seeds) ? AddDense(parents[edge..], rows, seeds[0], seeds.Length) : AddSparse(row, seeds);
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
            count = Real.CountAboveZero<T>(_phi.AsSpan(_first, width));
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover(ReadOnlySpan<int> seeds)
    {
        (_first, _last) = (Math.Min(_first, seeds[0]), Math.Max(_last, seeds[^1]));
        if (_last >= _phi.Length)
        {
            Grow();
        }
    }

    private void Grow()
    {
        int capacity = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(64, _last + 1));
        Array.Resize(ref _phi, capacity);
        Array.Resize(ref _lengths, capacity);
        Array.Resize(ref _keys, capacity);
        Array.Resize(ref _touched, capacity >> 6);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddSparse(in Row row, ReadOnlySpan<int> seeds)
    {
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

        return 1;
    }

    /// <summary>Adds the first row and the next few that have the same seeds, and says how many that was.</summary>
    private int AddDense(ReadOnlySpan<int> parents, ReadOnlySpan<Row> rows, int firstSeed, int slots)
    {
        int taken = 0;
        for (; taken < Math.Min(parents.Length, RowsAtOnce); taken++)
        {
            ref readonly Row row = ref rows[parents[taken]];
            if (row.Slots != slots || row.Seeds[0] != firstSeed || !IsDense(row.Seeds))
            {
                break;
            }

            var block = (RowBlock<T>)row.Block;
            (_phiOf[taken], _lengthsOf[taken]) = ((block.Phi, row.Start), (block.Lengths, row.Start));
            _keysOf[taken] = (block.Keys, row.Start);
        }

        Lanes.AddAll<T>(_phi.AsSpan(firstSeed, slots), _phiOf.AsSpan(0, taken));
        Lanes.AddAll<T>(_lengths.AsSpan(firstSeed, slots), _lengthsOf.AsSpan(0, taken));
        Lanes.AddAll<ulong>(_keys.AsSpan(firstSeed, slots), _keysOf.AsSpan(0, taken));
        _hasDenseRow = true;
        return taken;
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
