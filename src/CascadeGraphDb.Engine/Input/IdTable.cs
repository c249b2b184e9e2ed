using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Numbers ids from 0 in order of first sight, so that everything else can work on integers. Reading a log is mostly
/// waiting for this table's memory, so a short id is packed into its slot, and finding it touches nothing else.
/// </summary>
internal sealed class IdTable
{
    private const ulong Digits = 1UL << 62, Hashed = 1UL << 63;

    /// <summary>
    /// Differs from run to run, so that no file can be made to collide. The numbers do not depend on it.
    /// </summary>
    private static readonly ulong Multiplier = (ulong)Random.Shared.NextInt64() << 1 | 1;

    private readonly List<string> _ids = [];
    private Slot[] _slots = new Slot[16];

    public int Count => _ids.Count;

    public string this[int number] => _ids[number];

    /// <summary>Whether an id is short enough to be its own key.</summary>
    public static bool TryPack(ReadOnlySpan<char> id, out ulong key) => (key = Packed(id)) != 0;

    public int Add(ReadOnlySpan<char> id)
    {
        ulong key = KeyOf(id);
        ref Slot slot = ref SlotOf(key, id);
        return slot.Key != 0 ? slot.Number : Fill(ref slot, key, id.ToString());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddPacked(ulong key)
    {
        ref Slot slot = ref SlotOf(key, []);
        return slot.Key != 0 ? slot.Number : Fill(ref slot, key, Unpacked(key));
    }

    /// <summary>Brings these keys' slots into the processor's cache. The result only keeps the reads alive.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong Fetch(ReadOnlySpan<ulong> keys)
    {
        ulong sum = 0;
        foreach (ulong key in keys)
        {
            sum += _slots[HomeOf(key)].Key;
        }

        return sum;
    }

    /// <summary>The id's number, or -1.</summary>
    public int Find(ReadOnlySpan<char> id) => SlotOf(KeyOf(id), id) is { Key: not 0 } slot ? slot.Number : -1;

    public string[] ToArray() => [.. _ids];

    /// <summary>Never 0.</summary>
    private static ulong KeyOf(ReadOnlySpan<char> id) =>
        TryPack(id, out ulong key) ? key : (uint)string.GetHashCode(id) | Hashed;

    /// <summary>The id itself, for up to 8 ASCII characters or 18 digits, and otherwise 0.</summary>
    private static ulong Packed(ReadOnlySpan<char> id)
    {
        // The leading 1 keeps 007 apart from 7.
        ulong key = 1;
        if (id.Length <= 8)
        {
            int all = 0;
            foreach (char character in id)
            {
                (key, all) = (key << 7 | character, all | character);
            }

            if (all < 0x80)
            {
                return key;
            }
        }
        else if (id.Length <= 18 && !id.ContainsAnyExceptInRange('0', '9'))
        {
            foreach (char digit in id)
            {
                key = (10 * key) + digit - '0';
            }

            return key | Digits;
        }

        return 0;
    }

    private static string Unpacked(ulong key)
    {
        Span<char> id = stackalloc char[18];
        int start = id.Length;
        bool isDigits = key >= Digits;
        for (key &= ~Digits; key > 1; key = isDigits ? key / 10 : key >> 7)
        {
            id[--start] = (char)(isDigits ? '0' + (key % 10) : key & 0x7F);
        }

        return new string(id[start..]);
    }

    private int Fill(ref Slot slot, ulong key, string id)
    {
        slot = new Slot { Key = key, Number = _ids.Count };
        _ids.Add(id);
        if (3L * _ids.Count > 2L * _slots.Length)
        {
            Grow();
        }

        return _ids.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HomeOf(ulong key)
    {
        ulong mixed = key * Multiplier;
        return (int)((mixed ^ (mixed >> 32)) * 0x9E3779B97F4A7C15 >> (64 - BitOperations.Log2((uint)_slots.Length)));
    }

    /// <summary>The id's slot, or the empty one where it would go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong key, ReadOnlySpan<char> id)
    {
        for (int index = HomeOf(key); ; index = (index + 1) & (_slots.Length - 1))
        {
            ref Slot slot = ref _slots[index];
            if (slot.Key == 0 || (slot.Key == key && (key < Hashed || id.SequenceEqual(_ids[slot.Number]))))
            {
                return ref slot;
            }
        }
    }

    private void Grow()
    {
        Slot[] old = _slots;
        _slots = new Slot[2 * old.Length];
        foreach (Slot slot in old)
        {
            if (slot.Key != 0)
            {
                int index = HomeOf(slot.Key);
                while (_slots[index].Key != 0)
                {
                    index = (index + 1) & (_slots.Length - 1);
                }

                _slots[index] = slot;
            }
        }
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Slot
    {
        public ulong Key;
        public int Number;
    }
}
