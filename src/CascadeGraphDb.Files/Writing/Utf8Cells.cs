using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Spells numbers and times in UTF-8. Each method returns the number of bytes that it used.</summary>
internal sealed class Utf8Cells
{
    /// <summary>The room that each method needs, which also leaves some for a separator.</summary>
    public const int Room = 40;

    private const int FirstBits = 6, MostBits = 16;

    // Finding a double's shortest digits is the costliest step of a run, and phi values repeat a great deal.
    private Spelling[] _known = new Spelling[1 << FirstBits];
    private int _shift = 64 - FirstBits;
    private long _misses;

    public static int Whole(long value, Span<byte> into)
    {
        if ((ulong)value < 10)
        {
            into[0] = (byte)('0' + value);
            return 1;
        }

        Utf8Formatter.TryFormat(value, into, out int length);
        return length;
    }

    public static int Flag(bool value, Span<byte> into)
    {
        ReadOnlySpan<byte> text = value ? "true"u8 : "false"u8;
        text.CopyTo(into);
        return text.Length;
    }

    /// <summary>As <see cref="Instant.Format"/> spells it.</summary>
    public static int Time(long instant, Span<byte> into)
    {
        if (instant % Instant.Second != 0)
        {
            return Encoding.UTF8.GetBytes(Instant.Format(instant), into);
        }

        Instant.ToDateTime(instant).TryFormat(into, out int length, "s", CultureInfo.InvariantCulture);
        into[length] = (byte)'Z';
        return length + 1;
    }

    /// <summary>The shortest digits that read back as the same double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Real(double value, Span<byte> into)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ref Spelling known = ref SlotOf(bits);
        if (known.Bits != bits || known.Length == 0)
        {
            return Spell(value, into);
        }

        MemoryMarshal.Write(into, in known);
        return known.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Spelling SlotOf(ulong bits) => ref _known[((bits ^ (bits >> 32)) * 0x9E3779B97F4A7C15) >> _shift];

    private int Spell(double value, Span<byte> into)
    {
        // The table starts small so that a small run does not pay to clear it.
        if (++_misses > _known.Length && _known.Length < 1 << MostBits)
        {
            (_known, _shift) = (new Spelling[_known.Length * 4], _shift - 2);
        }

        value.TryFormat(into, out int length, default, CultureInfo.InvariantCulture);
        if (length <= Spelling.MostBytes)
        {
            ulong bits = BitConverter.DoubleToUInt64Bits(value);
            SlotOf(bits) = MemoryMarshal.Read<Spelling>(into) with { Length = (byte)length, Bits = bits };
        }

        return length;
    }

    /// <summary>Starts with the text, so that one 32-byte copy writes it.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 32)]
    private struct Spelling
    {
        public const int MostBytes = 23;

        [FieldOffset(0)]
        public Digits Text;

        [FieldOffset(MostBytes)]
        public byte Length;

        [FieldOffset(MostBytes + 1)]
        public ulong Bits;
    }

    [InlineArray(Spelling.MostBytes)]
    private struct Digits
    {
        private byte _first;
    }
}
