using System.Numerics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Counts each cascade's tiers. Components lie by voter and are needed by seed, so they are sorted over, for as many
/// seeds at a time as fit a buffer far smaller than the matrix. It serves one thread.
/// </summary>
internal sealed class WidestTiers
{
    private const int ComponentsAtOnce = 1 << 18;

    private readonly KeyNumbers _numbers = new();
    private ulong[] _keys = [];
    private int[] _copies = [];

    /// <summary>Fills in the tallies, which already say how many members each cascade reached.</summary>
    /// <param name="rows">Each member's row.</param>
    /// <param name="distinct">A member for each distinct row, and how many have that row.</param>
    /// <param name="tallies">By seed.</param>
    public void Find<T>(Row[] rows, List<(int Member, int Copies)> distinct, CascadeTally[] tallies)
        where T : struct, IEqualityOperators<T, T, bool>
    {
        int[] starts = new int[tallies.Length + 1];
        for (int seed = 0; seed < tallies.Length; seed++)
        {
            starts[seed + 1] = starts[seed] + Math.Min(tallies[seed].Reached, distinct.Count);
        }

        // Every round visits every row, so it must have many components of each to be worth that.
        int room = (int)Math.Min(starts[^1], Math.Max(ComponentsAtOnce, 128L * distinct.Count));
        if (_keys.Length < room)
        {
            int capacity = (int)Math.Min(Array.MaxLength, BitOperations.RoundUpToPowerOf2((uint)room));
            (_keys, _copies) = (new ulong[capacity], new int[capacity]);
        }

        int[] ends = [.. starts], slotsDone = new int[distinct.Count], widths = new int[distinct.Count];
        for (int first = 0, end = 0; first < tallies.Length; first = end)
        {
            int offset = starts[first];
            while (end < tallies.Length && starts[end + 1] - offset <= room)
            {
                end++;
            }

            for (int index = 0; index < distinct.Count; index++)
            {
                var (member, copies) = distinct[index];
                slotsDone[index] = Sort<T>(rows[member], copies, slotsDone[index], ends.AsSpan(0, end), offset);
            }

            for (int seed = first; seed < end; seed++)
            {
                tallies[seed].WidestTier = Widest(starts[seed] - offset, ends[seed] - offset, widths);
            }
        }
    }

    /// <summary>Moves a row's next components to their seeds' ends. Returns the first slot of a later seed.</summary>
    private int Sort<T>(in Row row, int copies, int slot, Span<int> ends, int offset)
        where T : struct, IEqualityOperators<T, T, bool>
    {
        ReadOnlySpan<int> seeds = row.Seeds;
        ReadOnlySpan<ulong> keys = row.Keys;
        ReadOnlySpan<T> phi = row.Phi<T>();
        bool hasGaps = row.Count < row.Slots;
        for (; slot < seeds.Length && seeds[slot] < ends.Length; slot++)
        {
            if (!hasGaps || phi[slot] != default)
            {
                int place = ends[seeds[slot]]++ - offset;
                (_keys[place], _copies[place]) = (keys[slot], copies);
            }
        }

        return slot;
    }

    private int Widest(int start, int end, int[] widths)
    {
        _numbers.Reset(end - start);
        int widest = 0;
        for (int place = start; place < end; place++)
        {
            widest = Math.Max(widest, widths[_numbers.NumberOf(_keys[place])] += _copies[place]);
        }

        widths.AsSpan(0, _numbers.Count).Clear();
        return widest;
    }
}
