using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>A set of paths, counted and measured: the sums of C and L at alpha = 1.</summary>
/// <param name="Count">How many paths there are.</param>
/// <param name="Length">Their lengths added up.</param>
public readonly record struct PathTotals(WideDouble Count, WideDouble Length)
{
    /// <summary>The mean length, or null where there is no path.</summary>
    public double? AverageLength => Count.IsZero ? null : (Length / Count).Value;

    /// <summary>The one path from a member to itself.</summary>
    internal static PathTotals EmptyPath => new(1, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PathTotals Plus(PathTotals other) => new(Count + other.Count, Length + other.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PathTotals OneStepLonger() => new(Count, Length + Count);
}
