using System.Numerics;
using System.Runtime.CompilerServices;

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
        where T : IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool> => left > right * Tie;
}
