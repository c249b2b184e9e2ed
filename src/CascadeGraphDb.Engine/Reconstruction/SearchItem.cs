using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>A candidate as a search sees it, or the sum that the search is after.</summary>
/// <param name="Terms">Its terms in the few equations that steer the search.</param>
/// <param name="Rank">What it is sorted by.</param>
internal readonly record struct SearchItem(Vector512<double> Terms, SearchRank Rank)
{
    public bool IsTwinOf(in SearchItem other) =>
        (Rank.Key, Rank.Tier, Rank.IsDeepest) == (other.Rank.Key, other.Rank.Tier, other.Rank.IsDeepest)
        && Terms == other.Terms;

    /// <summary>The item with these terms at these slots.</summary>
    /// <param name="rank">Its rank.</param>
    /// <param name="slots">The slots of the seeds that reach it, in ascending order.</param>
    /// <param name="terms">Its terms there.</param>
    /// <param name="rest">What is left of each equation.</param>
    /// <param name="steering">The four slots that steer.</param>
    public static SearchItem Of(
        SearchRank rank,
        ReadOnlySpan<int> slots,
        ReadOnlySpan<Vector128<double>> terms,
        ReadOnlySpan<Vector128<double>> rest,
        ReadOnlySpan<int> steering)
    {
        // C and L rise together, so L says little more than C does. The part of L that C does not explain says much.
        Span<double> steered = stackalloc double[Vector512<double>.Count];
        for (int lane = 0; lane < steering.Length; lane++)
        {
            Vector128<double> term = slots.IndexOf(steering[lane]) is >= 0 and var index ? terms[index] : default;
            var (phi, length) = (Math.Abs(rest[steering[lane]][0]), Math.Abs(rest[steering[lane]][1]));
            steered[2 * lane] = term[0];
            steered[(2 * lane) + 1] = ((term[1] * phi) - (term[0] * length)) / (phi + length + double.Epsilon);
        }

        return new SearchItem(Vector512.Create<double>(steered), rank);
    }
}

/// <summary>Puts the largest candidates first, and twins side by side.</summary>
/// <param name="Share">Its largest share of what is left of any equation of C.</param>
/// <param name="Key">An arbitrary weighted mean of its terms in all equations.</param>
/// <param name="Tier">Its tier.</param>
/// <param name="IsDeepest">Whether it would lie on the voter's longest path.</param>
/// <param name="Candidate">Its index in the equations.</param>
internal readonly record struct SearchRank(double Share, double Key, int Tier, bool IsDeepest, int Candidate)
    : IComparable<SearchRank>
{
    public int CompareTo(SearchRank other) =>
        Share != other.Share ? other.Share.CompareTo(Share)
        : Key != other.Key ? other.Key.CompareTo(Key)
        : Tier != other.Tier ? other.Tier - Tier
        : IsDeepest != other.IsDeepest ? other.IsDeepest.CompareTo(IsDeepest)
        : Candidate - other.Candidate;
}
