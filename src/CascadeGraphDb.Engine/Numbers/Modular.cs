using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Arithmetic modulo a 62-bit prime, where sums do not round. Two different polynomials of degree d agree at an
/// arbitrary point with a chance of at most d / 4e18, so one evaluation decides whether two voters share a tier.
/// </summary>
internal static class Modular
{
    // Not the Mersenne prime 2^61 - 1: modulo that, the 2^61 paths through 61 diamonds would equal a chain's one.
    private const ulong Prime = 0x3a5c91e74d2b872b;
    private const ulong PrimeInverse = 0x74fcc67dea42ff83;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Add(ulong left, ulong right) => Lifted(left + right - Prime);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> Add(Vector<ulong> left, Vector<ulong> right)
    {
        Vector<long> prime = new((long)Prime), difference = (Vector<long>)(left + right) - prime;
        return (Vector<ulong>)(difference + (prime & Vector.LessThan(difference, Vector<long>.Zero)));
    }

    /// <summary>Montgomery's product, value * factor / 2^64, which needs no division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Multiply(ulong value, ulong factor)
    {
        ulong high = Math.BigMul(value, factor, out ulong low);
        return Lifted(high - Math.BigMul(low * PrimeInverse, Prime, out _));
    }

    /// <summary>An arbitrary point that depends on the key alone.</summary>
    public static ulong Point(ulong key) => (Scramble(key) % (Prime - 1)) + 1;

    /// <summary>
    /// The factor that makes <see cref="Multiply"/> multiply by alpha, read as the decimal that it prints as,
    /// so that ten paths of 0.1 * 0.1 equal one of 0.1.
    /// </summary>
    public static ulong Literal(double alpha)
    {
        string[] parts = alpha.ToString("R", CultureInfo.InvariantCulture).Split('E');
        string[] digits = parts[0].Split('.');
        int places = (digits.Length > 1 ? digits[1].Length : 0)
            - (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        BigInteger tenth = BigInteger.ModPow(10, Prime - 2, Prime);
        BigInteger value = BigInteger.Parse(string.Concat(digits), CultureInfo.InvariantCulture);
        return (ulong)((value * BigInteger.ModPow(tenth, places, Prime) << 64) % Prime);
    }

    /// <summary>SplitMix64's mixing step.</summary>
    public static ulong Scramble(ulong key)
    {
        key += 0x9E3779B97F4A7C15;
        key = (key ^ (key >> 30)) * 0xBF58476D1CE4E5B9;
        key = (key ^ (key >> 27)) * 0x94D049BB133111EB;
        return key ^ (key >> 31);
    }

    /// <summary>
    /// Adds the prime to a difference below 0. That is so half the time, at random, so it must not branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Lifted(ulong difference) => difference + (Prime & (ulong)((long)difference >> 63));
}
