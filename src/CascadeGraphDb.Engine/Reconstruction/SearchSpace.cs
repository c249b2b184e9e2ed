using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>A candidate as a search sees it.</summary>
/// <param name="Candidate">Its index in the equations.</param>
/// <param name="Terms">Its terms in the few equations that steer the search.</param>
/// <param name="Key">An arbitrary weighted mean of its terms in all of them.</param>
/// <param name="Share">Its largest share of what is left of any of them.</param>
/// <param name="Kind">Its tier, and whether it would lie on the voter's longest path.</param>
internal readonly record struct SearchItem(
    int Candidate, Vector512<double> Terms, double Key, double Share, (int Tier, bool IsDeepest) Kind)
{
    public bool IsTwinOf(in SearchItem other) => Key == other.Key && Terms == other.Terms && Kind == other.Kind;
}

/// <summary>
/// A voter's open candidates, largest first, with bounds on what any number of the last of them can add up to.
/// </summary>
internal sealed class SearchSpace
{
    private Vector512<double>[] _least = [];
    private Vector512<double>[] _most = [];

    public List<SearchItem> Items { get; } = [];

    public SearchItem Target { get; private set; }

    public int Missing { get; private set; }

    public double Tolerance { get; private set; }

    public void Load(ParentEquations equations, ReadOnlySpan<Verdict> verdicts)
    {
        (Missing, Tolerance) = (equations.Missing, equations.Tolerance);
        int[] steering = SteeringSlots(equations, verdicts);
        Target = ItemOf(equations, -1, equations.Rest, steering);
        Items.Clear();
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open)
            {
                Items.Add(ItemOf(equations, candidate, equations.TermsOf(candidate), steering));
            }
        }

        Items.Sort((left, right) =>
            (right.Share, right.Key, right.Kind, left.Candidate)
                .CompareTo((left.Share, left.Key, left.Kind, right.Candidate)));
        FindBounds();
    }

    /// <summary>Whether so many of the items from this one on might add up to the rest.</summary>
    public bool CanReach(int first, int count, Vector512<double> rest)
    {
        int cell = (first * (Missing + 1)) + count;
        return count >= 0
            && Vector512.GreaterThanOrEqualAll(rest, _least[cell])
            && Vector512.LessThanOrEqualAll(rest, _most[cell]);
    }

    /// <summary>The first item after this one that is not its twin.</summary>
    public int AfterTwins(int item)
    {
        int next = item + 1;
        while (next < Items.Count && Items[next].IsTwinOf(Items[item]))
        {
            next++;
        }

        return next;
    }

    /// <summary>The seeds that reach the most candidates come first.</summary>
    private static int[] SteeringSlots(ParentEquations equations, ReadOnlySpan<Verdict> verdicts)
    {
        int[] reached = new int[equations.Count / 2];
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            for (int seed = 0; verdicts[candidate] == Verdict.Open && seed < reached.Length; seed++)
            {
                reached[seed] += equations.TermsOf(candidate)[2 * seed] > 0 ? 1 : 0;
            }
        }

        int[] slots =
            [.. Enumerable.Range(0, reached.Length).OrderByDescending(seed => reached[seed]).Select(seed => 2 * seed)];
        return [slots[0], slots[slots.Length / 4], slots[slots.Length / 2], slots[^1]];
    }

    private static SearchItem ItemOf(
        ParentEquations equations, int candidate, ReadOnlySpan<double> terms, int[] steering)
    {
        ReadOnlySpan<double> rest = equations.Rest;
        double key = 0, share = 0;
        for (int slot = 0; slot < terms.Length; slot++)
        {
            key += terms[slot] * (1 - (slot * 0.6180339887498949 % 0.5)) / terms.Length;
            share = slot % 2 == 0 ? Math.Max(share, terms[slot] / (rest[slot] + (2 * equations.Tolerance))) : share;
        }

        // C and L rise together, so L says little more than C does. The part of L that C does not explain says much.
        Span<double> steered = stackalloc double[Vector512<double>.Count];
        for (int lane = 0; lane < steering.Length; lane++)
        {
            int slot = steering[lane];
            double phi = Math.Abs(rest[slot]), length = Math.Abs(rest[slot + 1]);
            steered[2 * lane] = terms[slot];
            steered[(2 * lane) + 1] =
                ((terms[slot + 1] * phi) - (terms[slot] * length)) / (phi + length + double.Epsilon);
        }

        var kind = candidate < 0 ? default : (equations.TierOf(candidate), equations.IsDeepest(candidate));
        return new SearchItem(candidate, Vector512.Create<double>(steered), key, share, kind);
    }

    private void FindBounds()
    {
        int width = Missing + 1, last = Items.Count * width;
        if (_least.Length < last + width)
        {
            (_least, _most) = (new Vector512<double>[2 * (last + width)], new Vector512<double>[2 * (last + width)]);
        }

        _least.AsSpan(last, width).Fill(Vector512.Create(double.PositiveInfinity));
        _most.AsSpan(last, width).Fill(Vector512.Create(double.NegativeInfinity));
        (_least[last], _most[last]) = (Vector512.Create(-Tolerance), Vector512.Create(Tolerance));
        for (int item = Items.Count - 1; item >= 0; item--)
        {
            int row = item * width, next = row + width;
            Vector512<double> terms = Items[item].Terms;
            (_least[row], _most[row]) = (_least[next], _most[next]);
            for (int count = 1; count < width; count++)
            {
                _least[row + count] = Vector512.MinNative(_least[next + count], terms + _least[next + count - 1]);
                _most[row + count] = Vector512.MaxNative(_most[next + count], terms + _most[next + count - 1]);
            }
        }
    }
}
