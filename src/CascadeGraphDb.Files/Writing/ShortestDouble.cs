using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Files;

/// <summary>
/// Spells a double as the framework does, with the shortest digits that read back the same, but several times as
/// fast: this is most of the work of writing results. The method is Raffaello Giulietti's Schubfach, for the sizes at
/// which its powers of ten are exact in 128 bits. The framework spells the rest.
/// </summary>
internal static class ShortestDouble
{
    /// <summary>Whole words are stored, so more bytes are touched than are used.</summary>
    public const int Room = 40;

    private const double Smallest = 1e-38, Largest = 1e15;
    private const int Digits = 17, FractionBits = 52, LargestPower = 55;
    private const ulong EightZeros = 0x3030_3030_3030_3030;

    /// <summary>The leading 128 bits of 10^n, the high half first.</summary>
    private static readonly ulong[] Powers = PowersOfTen();

    /// <summary>Returns the number of bytes used.</summary>
    public static int Write(double value, Span<byte> into)
    {
        double size = Math.Abs(value);
        if (!(size is >= Smallest and < Largest) || size == Math.Floor(size))
        {
            return WriteOther(value, into);
        }

        into[0] = (byte)'-';
        int sign = value < 0 ? 1 : 0;
        ulong digits = Shortest(BitConverter.DoubleToUInt64Bits(size), out int point);
        return sign + Lay(digits, point, into[sign..]);
    }

    private static int WriteOther(double value, Span<byte> into)
    {
        if (Math.Abs(value) < Largest && value == Math.Floor(value) && !double.IsNegative(value))
        {
            return Utf8Cells.Whole((long)value, into);
        }

        value.TryFormat(into, out int length, default, CultureInfo.InvariantCulture);

        // The framework's digits for a few powers of two, such as 2^-958, read back as the double below.
        if (double.IsPow2(Math.Abs(value)) && double.Parse(into[..length], CultureInfo.InvariantCulture) != value)
        {
            value.TryFormat(into, out length, "G17", CultureInfo.InvariantCulture);
        }

        return length;
    }

    /// <summary>Gives 17 digits, padded with zeros on the right, and how many of them stand before the point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Shortest(ulong bits, out int point)
    {
        // The value is c * 2^q. Every number within half a step of it reads back as it; the step below a power of two
        // is half as long. Scaled by 10^-k, that interval holds a whole number, and at most one multiple of 10.
        ulong fraction = bits & ((1UL << FractionBits) - 1), c = fraction | (1UL << FractionBits), odd = c & 1;
        int q = (int)(bits >> FractionBits) - 1075, uneven = fraction == 0 ? 1 : 0;
        int k = ((q * 1_262_611) - (uneven * 524_031)) >> 22;
        int shift = q + ((-k * 1_741_647) >> 19) + 1;
        ulong high = Powers[-2 * k], low = Powers[(-2 * k) + 1];

        // These three count quarters.
        ulong lower = Scale(high, low, ((4 * c) - 2 + (uint)uneven) << shift) + odd;
        ulong middle = Scale(high, low, (4 * c) << shift);
        ulong upper = Scale(high, low, ((4 * c) + 2) << shift) - odd;

        ulong below = middle / 4, tensBelow = below / 10 * 10;
        bool roundsUp = (middle & 3) + (below & 1) > 2;
        ulong digits = below + ((lower > 4 * below) | (((4 * below) + 4 <= upper) & roundsUp) ? 1UL : 0);
        digits = lower <= 4 * tensBelow ? tensBelow : digits;
        digits = (4 * tensBelow) + 40 <= upper ? tensBelow + 10 : digits;

        int missing = digits < 10_000_000_000_000_000 ? 1 : 0;
        point = k + Digits - missing;
        return digits * (1 + (9 * (uint)missing));
    }

    /// <summary>The top 64 bits of the product, made odd if any are lost, so that comparing them is exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scale(ulong high, ulong low, ulong factor)
    {
        ulong carried = Math.BigMul(low, factor, out ulong lost), top = Math.BigMul(high, factor, out ulong rest);
        rest += carried;
        return (top + (rest < carried ? 1UL : 0)) | ((rest | lost) != 0 ? 1UL : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lay(ulong digits, int point, Span<byte> into)
    {
        ulong firstNine = digits / 100_000_000, first = firstNine / 100_000_000;
        ulong middle = Spread(firstNine - (first * 100_000_000)), last = Spread(digits - (firstNine * 100_000_000));
        int zeros = BitOperations.LeadingZeroCount(last) / 8;
        int count = Digits - zeros - (zeros / 8 * (BitOperations.LeadingZeroCount(middle) / 8));
        int start = point is <= 0 and > -4 ? 2 - point : 0;
        "0.000000"u8.CopyTo(into);
        into[start] = (byte)('0' + first);
        BinaryPrimitives.WriteUInt64LittleEndian(into[(start + 1)..], middle + EightZeros);
        BinaryPrimitives.WriteUInt64LittleEndian(into[(start + 9)..], last + EightZeros);
        if (start > 0)
        {
            return start + count;
        }

        int whole = Math.Max(point, 1);
        Vector128.Create<byte>(into[whole..]).CopyTo(into[(whole + 1)..]);
        into[whole] = (byte)'.';
        return point > 0 ? count + 1 : AddExponent(1 - point, into, count > 1 ? count + 1 : 1);
    }

    private static int AddExponent(int exponent, Span<byte> into, int length)
    {
        (into[length], into[length + 1]) = ((byte)'E', (byte)'-');
        (into[length + 2], into[length + 3]) = ((byte)('0' + (exponent / 10)), (byte)('0' + (exponent % 10)));
        return length + 4;
    }

    /// <summary>Puts eight decimal digits in a byte each, the first lowest, by halving all the lanes at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong value)
    {
        ulong fours = (value / 10_000) | ((value % 10_000) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
        ulong twos = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((twos * 103) >> 10) & 0xF_000F_000F_000F;
        return tens | ((twos - (10 * tens)) << 8);
    }

    private static ulong[] PowersOfTen()
    {
        ulong[] powers = new ulong[2 * (LargestPower + 1)];
        UInt128 five = 1;
        for (int power = 0; power <= LargestPower; power++, five *= 5)
        {
            UInt128 leading = five << (int)UInt128.LeadingZeroCount(five);
            (powers[2 * power], powers[(2 * power) + 1]) = ((ulong)(leading >> 64), (ulong)leading);
        }

        return powers;
    }
}
