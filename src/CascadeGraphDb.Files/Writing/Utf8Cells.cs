using System.Buffers.Text;
using System.Globalization;
using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Spells whole numbers, flags and times in UTF-8. Each method returns the number of bytes that it used.
/// </summary>
internal static class Utf8Cells
{
    /// <summary>The room that any number, flag or time needs, with a separator.</summary>
    public const int Room = ShortestDouble.Room + 1;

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
}
