using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// A voter's open candidates, largest first, with bounds on what any number of the last of them can add up to.
/// </summary>
internal sealed class SearchSpace
{
    private readonly List<SearchRank> _ranks = [];
    private int[] _slots = [];
    private long[] _order = [];
    private Vector128<double>[] _weights = [];
    private Vector512<double>[] _least = [];
    private Vector512<double>[] _most = [];

    public List<SearchItem> Items { get; } = [];

    public SearchItem Target { get; private set; }

    public int Missing { get; private set; }

    public double Tolerance { get; private set; }

    public void Load(ParentEquations equations, ReadOnlySpan<Verdict> verdicts)
    {
        (Missing, Tolerance) = (equations.Missing, equations.Tolerance);
        ScaledTerms terms = equations.Terms;
        ReadOnlySpan<Vector128<double>> rest = equations.Rest;
        CoverSlots(rest.Length);
        _ranks.Clear();
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open)
            {
                var (share, key) = Weigh(terms.SlotsOf(candidate), terms.TermsOf(candidate), rest);
                _ranks.Add(new(share, key, equations.TierOf(candidate), equations.IsDeepest(candidate), candidate));
            }
        }

        _ranks.Sort();
        ReadOnlySpan<int> steering = SteeringSlots(terms, rest.Length), all = _slots.AsSpan(0, rest.Length);
        Target = SearchItem.Of(new() { Key = Weigh(all, rest, rest).Key }, all, rest, rest, steering);
        Items.Clear();
        foreach (SearchRank rank in _ranks)
        {
            Items.Add(SearchItem.Of(rank, terms.SlotsOf(rank.Candidate), terms.TermsOf(rank.Candidate), rest, steering));
        }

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
    private int[] SteeringSlots(ScaledTerms terms, int seeds)
    {
        // Each holds minus its count above its slot.
        Span<long> order = _order.AsSpan(0, seeds);
        for (int slot = 0; slot < seeds; slot++)
        {
            order[slot] = slot;
        }

        foreach (SearchRank rank in _ranks)
        {
            foreach (int slot in terms.SlotsOf(rank.Candidate))
            {
                order[slot] -= 1L << 32;
            }
        }

        order.Sort();
        return [(int)order[0], (int)order[seeds / 4], (int)order[seeds / 2], (int)order[^1]];
    }

    private (double Share, double Key) Weigh(
        ReadOnlySpan<int> slots, ReadOnlySpan<Vector128<double>> terms, ReadOnlySpan<Vector128<double>> rest)
    {
        Vector128<double> keys = default, shares = default, slack = Vector128.Create(2 * Tolerance);
        for (int index = 0; index < slots.Length; index++)
        {
            keys += terms[index] * _weights[slots[index]];
            shares = Vector128.MaxNative(shares, terms[index] / (rest[slots[index]] + slack));
        }

        return (shares[0], Vector128.Sum(keys) / (2 * rest.Length));
    }

    private void CoverSlots(int seeds)
    {
        if (_slots.Length < seeds)
        {
            (_slots, _order) = ([.. Enumerable.Range(0, 2 * seeds)], new long[2 * seeds]);
            _weights = Array.ConvertAll(_slots, slot => Vector128.Create(Weight(2 * slot), Weight((2 * slot) + 1)));
        }

        static double Weight(int equation) => 1 - (equation * 0.6180339887498949 % 0.5);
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
