using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>Boils a voter's equations down to what a search works with. It serves one thread.</summary>
internal sealed class ItemMaker
{
    private readonly List<SearchRank> _ranks = [];
    private readonly (int Slot, double Phi, double Length)[] _steering = new (int, double, double)[4];
    private int[] _slots = [];
    private long[] _order = [];
    private Vector128<double>[] _weights = [], _bySlot = [];

    /// <summary>Lists an item for each open candidate, largest first, and gives their target.</summary>
    public SearchItem Make(ParentEquations equations, ReadOnlySpan<Verdict> verdicts, Span<SearchItem> items)
    {
        ScaledTerms terms = equations.Terms;
        ReadOnlySpan<Vector128<double>> rest = equations.Rest;
        CoverSlots(rest.Length);
        _ranks.Clear();
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open)
            {
                var (share, key) = Weigh(terms.SlotsOf(candidate), terms.TermsOf(candidate), equations);
                _ranks.Add(new(share, key, equations.TierOf(candidate), equations.IsDeepest(candidate), candidate));
            }
        }

        _ranks.Sort();
        ChooseSteering(terms, rest);
        for (int item = 0; item < items.Length; item++)
        {
            int candidate = _ranks[item].Candidate;
            items[item] = new(Steer(terms.SlotsOf(candidate), terms.TermsOf(candidate)), _ranks[item]);
        }

        ReadOnlySpan<int> all = _slots.AsSpan(0, rest.Length);
        return new(Steer(all, rest), new() { Key = Weigh(all, rest, equations).Key });
    }

    /// <summary>Four seeds steer, from that which reaches the most candidates to that which reaches fewest.</summary>
    private void ChooseSteering(ScaledTerms terms, ReadOnlySpan<Vector128<double>> rest)
    {
        // Each holds minus its count above its slot.
        Span<long> order = _order.AsSpan(0, rest.Length);
        for (int slot = 0; slot < order.Length; slot++)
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
        ReadOnlySpan<long> chosen = [order[0], order[order.Length / 4], order[order.Length / 2], order[^1]];
        for (int lane = 0; lane < chosen.Length; lane++)
        {
            int slot = (int)chosen[lane];
            _steering[lane] = (slot, Math.Abs(rest[slot][0]), Math.Abs(rest[slot][1]));
        }
    }

    private Vector512<double> Steer(ReadOnlySpan<int> slots, ReadOnlySpan<Vector128<double>> terms)
    {
        Span<Vector128<double>> bySlot = _bySlot;
        foreach (var (slot, _, _) in _steering)
        {
            bySlot[slot] = default;
        }

        for (int index = 0; index < slots.Length; index++)
        {
            bySlot[slots[index]] = terms[index];
        }

        return Vector512.Create(Vector256.Create(Lane(0), Lane(1)), Vector256.Create(Lane(2), Lane(3)));
    }

    /// <summary>C and L rise together, so only the part of L that C does not explain says much more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<double> Lane(int lane)
    {
        var (slot, phi, length) = _steering[lane];
        Vector128<double> term = _bySlot[slot];
        return term.WithElement(1, ((term[1] * phi) - (term[0] * length)) / (phi + length + double.Epsilon));
    }

    private (double Share, double Key) Weigh(
        ReadOnlySpan<int> slots, ReadOnlySpan<Vector128<double>> terms, ParentEquations equations)
    {
        ReadOnlySpan<Vector128<double>> rest = equations.Rest;
        Vector128<double> keys = default, shares = default, slack = Vector128.Create(2 * equations.Tolerance);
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
            _slots = [.. Enumerable.Range(0, 2 * seeds)];
            (_order, _bySlot) = (new long[_slots.Length], new Vector128<double>[_slots.Length]);
            _weights = Array.ConvertAll(_slots, slot => Vector128.Create(Weight(2 * slot), Weight((2 * slot) + 1)));
        }

        static double Weight(int equation) => 1 - (equation * 0.6180339887498949 % 0.5);
    }
}
