using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>A candidate as a search sees it, or the sum that the search is after.</summary>
/// <param name="Terms">Its terms in the few equations that steer the search.</param>
/// <param name="Rank">What it is sorted by.</param>
internal readonly record struct SearchItem(Vector512<double> Terms, SearchRank Rank);

/// <summary>Puts the largest candidates first, and twins side by side.</summary>
/// <param name="Share">Its largest share of what is left of any equation of C.</param>
/// <param name="Key">An arbitrary weighted mean of its terms in all equations.</param>
/// <param name="Tier">Its tier.</param>
/// <param name="IsDeepest">Whether it would lie on the voter's longest path.</param>
/// <param name="Candidate">Its index in the equations.</param>
internal readonly record struct SearchRank(double Share, double Key, int Tier, bool IsDeepest, int Candidate)
    : IComparable<SearchRank>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CompareTo(SearchRank other) =>
        Share != other.Share ? (Share > other.Share ? -1 : 1)
        : Key != other.Key ? (Key > other.Key ? -1 : 1)
        : Tier != other.Tier ? other.Tier - Tier
        : IsDeepest != other.IsDeepest ? (IsDeepest ? -1 : 1)
        : Candidate - other.Candidate;
}
