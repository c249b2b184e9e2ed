using System.Numerics;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Counts each cascade's tiers. Components lie by voter and are needed by seed, so they are sorted over, for as many
/// seeds at a time as fit a buffer far smaller than the matrix. It serves one thread.
/// </summary>
internal sealed class WidestTiers
{
    private const int ComponentsAtOnce = 1 << 18;

    private Tier[] _components = [];

    /// <summary>A hash table, in which an empty slot has no members.</summary>
    private Tier[] _tiers = [];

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
        if (_components.Length < room)
        {
            _components = new Tier[Math.Min(Array.MaxLength, BitOperations.RoundUpToPowerOf2((uint)room))];
        }

        int[] ends = [.. starts], slotsDone = new int[distinct.Count];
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
                tallies[seed].WidestTier = Widest(_components.AsSpan((starts[seed] - offset)..(ends[seed] - offset)));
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
        Tier[] components = _components;
        bool hasGaps = row.Count < row.Slots;
        for (; slot < seeds.Length && seeds[slot] < ends.Length; slot++)
        {
            if (!hasGaps || phi[slot] != default)
            {
                components[ends[seeds[slot]]++ - offset] = new(keys[slot], copies);
            }
        }

        return slot;
    }

    private int Widest(ReadOnlySpan<Tier> components)
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * components.Length) + 1), widest = 0;
        _tiers = _tiers.Length < size ? new Tier[size] : _tiers;
        Span<Tier> tiers = _tiers.AsSpan(0, size);
        tiers.Clear();
        foreach (var (key, members) in components)
        {
            int slot = KeyNumbers.Spread(key) & (size - 1);
            while (tiers[slot].Members != 0 & tiers[slot].Key != key)
            {
                slot = (slot + 1) & (size - 1);
            }

            int width = tiers[slot].Members + members;
            (tiers[slot], widest) = (new(key, width), Math.Max(widest, width));
        }

        return widest;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Tier(ulong Key, int Members);
}
