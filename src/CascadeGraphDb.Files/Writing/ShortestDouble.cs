using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Spells a double as the framework does, with the shortest digits that read back the same, but several times as
/// fast: this is most of the work of writing results. The method is Raffaello Giulietti's Schubfach, for the sizes at
/// which its powers of ten are exact in 128 bits. The framework spells the rest.
/// </summary>
internal struct ShortestDouble
{
    /// <summary>Whole words are stored, so more bytes are touched than are used.</summary>
    public const int Room = 48;

    public const double Smallest = 1e-38, Largest = 1e15;
    public const int LargestPower = 55;

    private const int Digits = 17, FractionBits = 52;
    private const ulong EightZeros = 0x3030_3030_3030_3030;
    private const uint ExponentStart = 'E' | ('-' << 8) | ('0' << 16) | ('0' << 24);

    /// <summary>The leading 128 bits of 10^n, the high half first.</summary>
    private static readonly ulong[] Powers = PowersOfTen();

    /// <summary>Eight zeros, then the 17 digits.</summary>
    private Text _text;
    private double _value;

    /// <summary>How many digits count, or 0 where the framework has to spell the value.</summary>
    private int _count;

    /// <summary>How many digits stand before the point.</summary>
    private int _point;

    /// <summary>Returns the number of bytes used.</summary>
    public static int Write(double value, Span<byte> into)
    {
        if (value == Math.Floor(value))
        {
            return WriteOther(value, into);
        }

        ShortestDouble spelling = default;
        spelling.Find(value);
        return spelling.Lay(into);
    }

    /// <summary>Finds the digits. It stays out of loops, in which the compiler branches and never selects.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Find(double value)
    {
        double size = Math.Abs(value);
        if (!(size is >= Smallest and < Largest))
        {
            (_value, _count) = (value, 0);
            return;
        }

        ulong digits = Shortest(BitConverter.DoubleToUInt64Bits(size), out int point);
        ulong firstNine = digits / 100_000_000, first = firstNine / 100_000_000;
        ulong middle = Spread(firstNine - (first * 100_000_000)), last = Spread(digits - (firstNine * 100_000_000));
        Set(value, first, middle, last, point);
    }

    /// <summary>Takes a value's digits: the first, and two words with a digit in each byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(double value, ulong first, ulong middle, ulong last, int point)
    {
        (_value, _point) = (value, point);
        int zeros = BitOperations.LeadingZeroCount(last) >> 3;
        _count = Digits - zeros - ((zeros >> 3) * (BitOperations.LeadingZeroCount(middle) >> 3));
        BinaryPrimitives.WriteUInt64LittleEndian(_text, EightZeros);
        _text[8] = (byte)('0' + first);
        BinaryPrimitives.WriteUInt64LittleEndian(_text[9..], middle + EightZeros);
        BinaryPrimitives.WriteUInt64LittleEndian(_text[17..], last + EightZeros);
    }

    /// <summary>Writes what <see cref="Find"/> found, and nothing for NaN. Returns the number of bytes used.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly int Lay(Span<byte> into)
    {
        if (_count == 0)
        {
            return double.IsNaN(_value) ? 0 : WriteOther(_value, into);
        }

        // 0.00012, 12.5, 1200 and 1.2E-05 all take the same steps, since which comes next cannot be predicted.
        int sign = (int)(BitConverter.DoubleToUInt64Bits(_value) >> 63), isScientific = _point <= -4 ? 1 : 0;
        int whole = Math.Max(_point, 1), zeros = (whole - _point) * (1 - isScientific), exponent = (1 - _point) & 63;
        ReadOnlySpan<byte> digits = ((ReadOnlySpan<byte>)_text)[(8 - zeros)..];
        into[0] = (byte)'-';
        Vector128.Create(digits).CopyTo(into[sign..]);
        into[sign + whole] = (byte)'.';
        digits.Slice(whole, 24).CopyTo(into[(sign + whole + 1)..]);
        int length = sign + Math.Max(whole, zeros + _count) + (zeros + _count > whole ? 1 : 0);
        uint tens = (uint)exponent / 10, ones = (uint)exponent - (10 * tens);
        BinaryPrimitives.WriteUInt32LittleEndian(into[length..], ExponentStart + (tens << 16) + (ones << 24));
        return length + (4 * isScientific);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteOther(double value, Span<byte> into) =>
        Math.Abs(value) < Largest && value == Math.Floor(value) && !double.IsNegative(value)
            ? Utf8Cells.Whole((long)value, into)
            : DoubleText.Write(value, into);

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

    [InlineArray(Room)]
    private struct Text
    {
        private byte _first;
    }
}
