using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// A number that is not negative, with a double's precision and no practical limit on its size. A clique of 1,100
/// voters has more paths than a double can count, and a chain of 1,100 takes phi below the smallest one.
/// </summary>
public readonly record struct WideDouble :
    IComparable<WideDouble>,
    IAdditionOperators<WideDouble, WideDouble, WideDouble>,
    IMultiplyOperators<WideDouble, double, WideDouble>,
    IComparisonOperators<WideDouble, WideDouble, bool>
{
    // The value is fraction * 2^(512 * block), with the fraction in [2^-256, 2^256). Everyday values stay in
    // block 0, where arithmetic is plain double arithmetic, and scaling by a power of two never rounds.
    private const int BlockBits = 512;
    private const double High = 1.157920892373162e77;
    private const double Low = 1 / High;
    private const double Log10OfBlock = BlockBits * 0.30102999566398120;
    private const double SmallestNormal = 2.2250738585072014e-308;

    private readonly double _fraction;
    private readonly long _block;

    private WideDouble(double fraction, long block) => (_fraction, _block) = (fraction, block);

    /// <summary>Whether this is exactly 0, as the default value is.</summary>
    public bool IsZero => _fraction == 0;

    /// <summary>The value, or null where a normal double cannot hold it.</summary>
    public double? Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _block == 0 ? _fraction
            : Unscaled(_fraction, _block) is var value && double.IsNormal(value) ? value : null;
    }

    /// <summary>The logarithm to base 10, or null for 0.</summary>
    public double? Log10 => IsZero ? null : Value is { } value
        ? Math.Log10(value)
        : Math.Log10(_fraction) + (_block * Log10OfBlock);

    /// <summary>Widens a finite double that is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator WideDouble(double value) => Normalized(value, 0);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble operator +(WideDouble left, WideDouble right) => left._block == right._block
        ? Normalized(left._fraction + right._fraction, left._block)
        : AddAcrossBlocks(left, right);

    /// <summary>The product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble operator *(WideDouble left, WideDouble right) =>
        Normalized(left._fraction * right._fraction, left._block + right._block);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble operator *(WideDouble left, double right) => left * (WideDouble)right;

    /// <summary>The quotient, for a divisor that is not 0.</summary>
    public static WideDouble operator /(WideDouble left, WideDouble right) =>
        Normalized(left._fraction / right._fraction, left._block - right._block);

    /// <inheritdoc/>
    public static bool operator <(WideDouble left, WideDouble right) => right > left;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool operator >(WideDouble left, WideDouble right) =>
        left._block == right._block ? left._fraction > right._fraction : left.CompareTo(right) > 0;

    /// <inheritdoc/>
    public static bool operator <=(WideDouble left, WideDouble right) => left.CompareTo(right) <= 0;

    /// <inheritdoc/>
    public static bool operator >=(WideDouble left, WideDouble right) => left.CompareTo(right) >= 0;

    /// <summary>The number whose logarithm to base 10 is given.</summary>
    public static WideDouble FromLog10(double log10)
    {
        int block = (int)Math.Round(log10 / Log10OfBlock);
        WideDouble value = Normalized(Math.Pow(10, log10 - (block * Log10OfBlock)), block);

        // Halving reaches the smallest normal double exactly, and the logarithm's rounding must not push it out.
        return value < SmallestNormal && value * (1 + 1e-12) >= SmallestNormal ? SmallestNormal : value;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(WideDouble other) => _block == other._block || IsZero || other.IsZero
        ? _fraction.CompareTo(other._fraction)
        : _block.CompareTo(other._block);

    /// <summary>The value as a double prints it or, out of range, in the same style with 10 digits.</summary>
    public override string ToString()
    {
        if (Value is { } value)
        {
            return value.ToString(CultureInfo.InvariantCulture);
        }

        double log10 = Log10!.Value, exponent = Math.Floor(log10);
        return string.Create(CultureInfo.InvariantCulture, $"{Math.Pow(10, log10 - exponent):G10}E{exponent:+0;-0}");
    }

    /// <summary>The double that a fraction in a block stands for, which may be 0 or infinite.</summary>
    internal static double Unscaled(double fraction, long block) =>
        Math.ScaleB(fraction, (int)Math.Clamp(block, -5, 5) * BlockBits);

    internal void Deconstruct(out double fraction, out int block) => (fraction, block) = (_fraction, (int)_block);

    /// <summary>Adds the numbers that two vectors hold, with one instruction unless a block must change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<ulong> Add(Vector<ulong> left, Vector<ulong> right)
    {
        // The lanes hold a fraction and a block by turns.
        Vector<ulong> fractions = (Vector<ulong>.Indices & Vector<ulong>.One) - Vector<ulong>.One;
        var sum = (Vector<double>)(left & fractions) + (Vector<double>)(right & fractions);
        var tooHigh = (Vector<ulong>)Vector.GreaterThanOrEqual(sum, new(High));
        return (Vector.AndNot(left ^ right, fractions) | tooHigh) == default
            ? (Vector<ulong>)sum | Vector.AndNot(left, fractions)
            : AddEach(left, right);
    }

    /// <summary>Drops the last 12 bits, where equal sums taken in different orders differ.</summary>
    internal WideDouble Rounded() => Normalized(
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(_fraction) + 0x800) & ~0xFFFL), _block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideDouble Normalized(double fraction, long block) =>
        fraction is >= Low and < High ? new(fraction, block) : fraction == 0 ? default : Rescaled(fraction, block);

    private static WideDouble Rescaled(double fraction, long block)
    {
        if (!(fraction > 0 && double.IsFinite(fraction)))
        {
            throw new ArgumentOutOfRangeException(nameof(fraction), fraction, "Not finite, or negative.");
        }

        return fraction >= High
            ? Normalized(fraction * (Low * Low), block + 1)
            : Normalized(fraction * (High * High), block - 1);
    }

    private static WideDouble AddAcrossBlocks(WideDouble left, WideDouble right)
    {
        var (large, small) = left > right ? (left, right) : (right, left);
        return large._block - small._block == 1
            ? Normalized(large._fraction + (small._fraction * (Low * Low)), large._block)
            : large;
    }

    private static Vector<ulong> AddEach(Vector<ulong> left, Vector<ulong> right)
    {
        Span<WideDouble> sums = MemoryMarshal.Cast<Vector<ulong>, WideDouble>(new Span<Vector<ulong>>(ref left));
        Span<WideDouble> more = MemoryMarshal.Cast<Vector<ulong>, WideDouble>(new Span<Vector<ulong>>(ref right));
        for (int index = 0; index < sums.Length; index++)
        {
            sums[index] += more[index];
        }

        return left;
    }
}
