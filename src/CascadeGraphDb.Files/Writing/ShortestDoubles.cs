using System.Numerics;
using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Files;

/// <summary>
/// Finds the digits that <see cref="ShortestDouble.Find"/> does, for a vector of values at once. It works in pairs of
/// doubles, which is good to 1e-7 of the last digit; a value that comes nearer than 1e-5 to any decision is left to
/// the exact method.
/// </summary>
internal static class ShortestDoubles
{
    /// <summary>The values and the spellings need room for this many past their count.</summary>
    public const int Padding = 8;

    private const double Margin = 1e-5;

    /// <summary>10^n as the sum of two doubles, the larger first.</summary>
    private static readonly double[] Powers = PowersOfTen();

    public static void Find(ReadOnlySpan<double> values, Span<ShortestDouble> spellings, int count)
    {
        for (int start = 0; start < count; start += Vector<double>.Count)
        {
            FindVector(values[start..], spellings[start..]);
        }
    }

    private static void FindVector(ReadOnlySpan<double> values, Span<ShortestDouble> spellings)
    {
        Vector<double> size = Vector.Abs(Vector.Create(values));
        Vector<long> sure = Vector.GreaterThanOrEqual(size, Of(ShortestDouble.Smallest))
            & Vector.LessThan(size, Of(ShortestDouble.Largest));
        size = Vector.ConditionalSelect(sure, size, Vector<double>.One);

        // Scaled by 10^n, the value has 16 or 17 digits before the point, and a double's step is from 1 to 10.
        Vector<double> leading = size & Of(double.PositiveInfinity);
        Vector<long> uneven = Vector.Equals(size, leading);
        Vector<int> q = (Vector.AsVectorUInt64(size) >> 52).As<ulong, int>() - new Vector<int>(1075);
        Vector<int> n = -(((q * 1_262_611) - (Vector.AsVectorInt32(uneven) & new Vector<int>(524_031))) >> 22);
        var (power, powerRest) = PowerOfTen(n);
        Vector<double> scaled = size * power, top = Vector.Floor(scaled * 1e-8);
        Vector<double> rest = Vector.FusedMultiplyAdd(top, Of(-1e8), scaled)
            + Vector.FusedMultiplyAdd(size, powerRest, Vector.FusedMultiplyAdd(size, power, -scaled));

        // What reads back as the value lies between these. Take a multiple of 10 there, or else the nearest integer.
        Vector<double> halfStep = leading * power * (1.0 / (1L << 53));
        Vector<double> upper = rest + halfStep;
        Vector<double> lower = rest - Vector.ConditionalSelect(uneven, halfStep * 0.5, halfStep);
        Vector<double> tens = Vector.Floor(upper * 0.1) * 10, nearest = Vector.Round(rest);
        Vector<long> takesTens = Vector.GreaterThan(tens, lower);
        Vector<long> nearestFits = Vector.LessThan(Vector.Abs(nearest - rest), Of(0.5 - Margin))
            & Vector.GreaterThan(nearest, lower + Of(Margin));
        sure &= Apart(upper, tens) & Apart(upper, tens + Of(10)) & Apart(lower, tens) & (takesTens | nearestFits);

        // The digits are top * 1e8 + last. Carry, and then pad 16 digits to 17.
        var (carry, last) = Split(Vector.ConditionalSelect(takesTens, tens, nearest), 1e8);
        Vector<long> isShort = Vector.LessThan(top + carry, Of(1e8));
        Vector<double> padding = Vector.ConditionalSelect(isShort, Of(10), Vector<double>.One);
        (Vector<double> moved, last) = Split(last * padding, 1e8);
        var (first, middle) = Split(((top + carry) * padding) + moved, 1e8);

        Vector<ulong> firstDigit = Whole(first), middleDigits = Spread(middle), lastDigits = Spread(last);
        Vector<int> point = new Vector<int>(17) - n + Vector.AsVectorInt32(isShort);

        // With a count that the compiler knows, it takes each lane straight from its register.
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            if (sure[lane] != 0)
            {
                spellings[lane].Set(
                    values[lane], firstDigit[lane], middleDigits[lane], lastDigits[lane], point[2 * lane]);
            }
            else
            {
                spellings[lane].Find(values[lane]);
            }
        }
    }

    private static Vector<double> Of(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Apart(Vector<double> left, Vector<double> right) =>
        Vector.GreaterThan(Vector.Abs(left - right), Of(Margin));

    /// <summary>The quotient and remainder of whole numbers. The half keeps a multiple from rounding down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Quotient, Vector<double> Remainder) Split(Vector<double> whole, double divisor)
    {
        Vector<double> quotient = Vector.Floor((whole + Of(0.5)) * (1 / divisor));
        return (quotient, whole - (quotient * divisor));
    }

    /// <summary>Added to 2^52, a small whole number is the low bits of the sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Whole(Vector<double> whole) =>
        Vector.AsVectorUInt64((whole + Of(1L << 52)) ^ Of(1L << 52));

    /// <summary>Puts eight decimal digits in a byte each, the first lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Spread(Vector<double> value)
    {
        var (high, low) = Split(value, 1e4);
        Vector<uint> fours = Vector.AsVectorUInt32(Whole(high) | (Whole(low) << 32)), hundreds = (fours * 10_486) >> 20;
        Vector<ushort> twos = Vector.AsVectorUInt16(hundreds | ((fours - (hundreds * 100)) << 16));
        Vector<ushort> tens = (twos * 103) >> 10;
        return Vector.AsVectorUInt64(tens | ((twos - (tens * 10)) << 8));
    }

    /// <summary>Of each 64-bit lane of the exponents, the low half counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double> Power, Vector<double> Remainder) PowerOfTen(Vector<int> exponents)
    {
        Vector<double> power = default, rest = default;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            Vector<long> here = Vector.Equals(Vector<long>.Indices, new Vector<long>(lane));
            power = Vector.ConditionalSelect(here, Of(Powers[2 * exponents[2 * lane]]), power);
            rest = Vector.ConditionalSelect(here, Of(Powers[(2 * exponents[2 * lane]) + 1]), rest);
        }

        return (power, rest);
    }

    private static double[] PowersOfTen()
    {
        double[] powers = new double[2 * (ShortestDouble.LargestPower + 1)];
        for (var (n, power, rest) = (0, 1.0, 0.0); n <= ShortestDouble.LargestPower; n++)
        {
            (powers[2 * n], powers[(2 * n) + 1]) = (power, rest);
            (power, rest) = (power * 10, Math.FusedMultiplyAdd(power, 10, -(power * 10)) + (rest * 10));
        }

        return powers;
    }
}
