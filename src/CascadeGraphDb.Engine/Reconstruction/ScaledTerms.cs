using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Other voters' vectors as shares of one voter's: a pair, for C and for L, at the slot of each seed that reaches
/// them. Most are reached by few of the voter's seeds, so the rest are left out. It serves one thread.
/// </summary>
internal sealed class ScaledTerms
{
    /// <summary>By seed, its slot in the voter's vector.</summary>
    private int[] _slotOf = [];
    private (Vector128<double> Factors, int Block)[] _scales = [];
    private int[] _slots = [];
    private Vector128<double>[] _terms = [];
    private int[] _starts = [];
    private int _added;

    public ReadOnlySpan<int> SlotsOf(int row) => _slots.Group(_starts, row);

    public ReadOnlySpan<Vector128<double>> TermsOf(int row) => _terms.Group(_starts, row);

    /// <summary>Turns to a voter, and gives what its parents' terms add up to.</summary>
    public void Reset(ListedStory story, int voter, ParentSet parents, double alpha, Span<Vector128<double>> sums)
    {
        ReadOnlySpan<ListedComponent> vector = story.Voters[voter].Vector;
        Groups.Reserve(ref _slotOf, story.Voters.Count);
        Groups.Reserve(ref _scales, vector.Length);
        Groups.Reserve(ref _starts, parents.Open!.Length + 2);
        for (int slot = 0; slot < vector.Length; slot++)
        {
            var (seed, block, phi, length) = vector[slot];
            _slotOf[seed] = slot;
            _scales[slot] = (Vector128.Create(alpha / phi, length == 0 ? 0 : alpha / length), block);
            sums[slot] = Vector128.Create(1, length == 0 ? 0 : 1 - Math.Min(phi / length, 2));
        }

        // An L that a double could not hold is missing from the table, and takes its equation with it.
        foreach (int parent in story.LacksLengths ? [.. parents.Proven, .. parents.Open] : Array.Empty<int>())
        {
            foreach (var (seed, _, _, length) in story.Voters[parent].Vector)
            {
                if (length == 0 && seed != parent && _slotOf[seed] is var slot)
                {
                    _scales[slot].Factors = _scales[slot].Factors.WithElement(1, 0);
                    sums[slot] = sums[slot].WithElement(1, 0);
                }
            }
        }

        _added = 0;
    }

    /// <summary>Takes a vector's terms from these sums.</summary>
    public void Subtract(ReadOnlySpan<ListedComponent> vector, Span<Vector128<double>> sums)
    {
        foreach (ref readonly ListedComponent component in vector)
        {
            int slot = _slotOf[component.Seed];
            sums[slot] -= Scale(component, slot);
        }
    }

    /// <summary>Makes a vector the next row. Where a term passes its limit, the row stays empty and it says no.</summary>
    public bool TryAdd(ReadOnlySpan<ListedComponent> vector, ReadOnlySpan<Vector128<double>> limits, double tolerance)
    {
        int start = _starts[_added];
        _starts[++_added] = start;
        Groups.Reserve(ref _slots, start + vector.Length);
        Groups.Reserve(ref _terms, start + vector.Length);
        Span<int> slots = _slots.AsSpan(start, vector.Length);
        Span<Vector128<double>> terms = _terms.AsSpan(start, vector.Length);
        for (int index = 0; index < vector.Length; index++)
        {
            int slot = slots[index] = _slotOf[vector[index].Seed];
            Vector128<double> term = terms[index] = Scale(vector[index], slot);
            if (Vector128.GreaterThanAny(term, limits[slot] + Vector128.Create(tolerance)))
            {
                return false;
            }
        }

        _starts[_added] += vector.Length;
        return true;
    }

    /// <summary>Whether any of a row's terms passes its limit.</summary>
    public bool Exceeds(int row, ReadOnlySpan<Vector128<double>> limits, double tolerance)
    {
        ReadOnlySpan<int> slots = SlotsOf(row);
        ReadOnlySpan<Vector128<double>> terms = TermsOf(row);
        for (int index = 0; index < slots.Length; index++)
        {
            if (Vector128.GreaterThanAny(terms[index], limits[slots[index]] + Vector128.Create(tolerance)))
            {
                return true;
            }
        }

        return false;
    }

    public void AddTo(Span<Vector128<double>> sums, int row, double sign)
    {
        ReadOnlySpan<int> slots = SlotsOf(row);
        ReadOnlySpan<Vector128<double>> terms = TermsOf(row);
        for (int index = 0; index < slots.Length; index++)
        {
            sums[slots[index]] += terms[index] * sign;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<double> Scale(in ListedComponent component, int slot)
    {
        var (factors, block) = _scales[slot];
        Vector128<double> terms = Vector128.Create(component.Phi, component.Length) * factors;
        return Vector128.MinNative(
            component.Block == block ? terms : Shifted(terms, component.Block - block), Vector128.Create(2.0));
    }

    private static Vector128<double> Shifted(Vector128<double> terms, int blocks) =>
        Vector128.Create(WideDouble.Unscaled(terms[0], blocks), WideDouble.Unscaled(terms[1], blocks));
}
