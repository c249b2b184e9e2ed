using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Lets one piece of code run on <see cref="double"/> and, when it must, on <see cref="WideDouble"/>.
/// </summary>
internal static class Real
{
    /// <summary>Values closer than this factor are a tie: the order of a sum changes its last bits.</summary>
    private const double Tie = 1 + 1e-12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T From<T>(double value)
        where T : struct =>
        typeof(T) == typeof(double) ? Unsafe.BitCast<double, T>(value) : Unsafe.BitCast<WideDouble, T>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideDouble Widen<T>(T value)
        where T : struct =>
        typeof(T) == typeof(double) ? Unsafe.BitCast<T, double>(value) : Unsafe.BitCast<T, WideDouble>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Exceeds<T>(T left, T right)
        where T : IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool> => left > Above(right);

    /// <summary>What a value must pass to be more than a tie with this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Above<T>(T value)
        where T : IMultiplyOperators<T, double, T> => value * Tie;

    public static int CountAboveZero<T>(ReadOnlySpan<T> values)
        where T : struct => values.Length - (typeof(T) == typeof(double)
            ? MemoryMarshal.Cast<T, long>(values).Count(0)
            : values.Count(default(T)));

    /// <summary>The index of the largest value, the earliest on a tie.</summary>
    public static int IndexOfLargest<T>(ReadOnlySpan<T> values)
        where T : struct, IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool>
    {
        int largest = 0;
        T limit = Above(values[0]);
        for (int index = 1; index < values.Length; index++)
        {
            if (values[index] > limit)
            {
                (largest, limit) = (index, Above(values[index]));
            }
        }

        return largest;
    }
}
