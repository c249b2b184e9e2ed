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
    private (Vector128<double> By, int Block)[] _scales = [];
    private int[] _slots = [];
    private Vector128<double>[] _terms = [];
    private int[] _starts = [];
    private int _rows;

    public ReadOnlySpan<int> SlotsOf(int row) => _slots.Group(_starts, row);

    public ReadOnlySpan<Vector128<double>> TermsOf(int row) => _terms.Group(_starts, row);

    /// <summary>Turns to a voter, and gives what its parents' terms add up to.</summary>
    public void Reset(ListedStory story, int voter, ParentSet parents, double alpha, Span<Vector128<double>> sums)
    {
        ReadOnlySpan<ListedComponent> vector = story.Vectors[voter];
        Groups.Reserve(ref _slotOf, story.Voters.Count);
        Groups.Reserve(ref _scales, vector.Length);
        Groups.Reserve(ref _starts, parents.Open.Length + 2);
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
            foreach (var (seed, _, _, length) in story.Vectors[parent])
            {
                if (length == 0 && seed != parent && _slotOf[seed] is var slot)
                {
                    _scales[slot].By = _scales[slot].By.WithElement(1, 0);
                    sums[slot] = sums[slot].WithElement(1, 0);
                }
            }
        }
    }

    /// <summary>Takes a vector's terms from these sums.</summary>
    public void Subtract(ListedComponent[] vector, Span<Vector128<double>> sums)
    {
        foreach (ref readonly ListedComponent component in vector.AsSpan())
        {
            int slot = _slotOf[component.Seed];
            sums[slot] -= Scale(component, _scales[slot]);
        }
    }

    /// <summary>Makes a row for each of these voters.</summary>
    public void Load(ListedComponent[][] vectors, ReadOnlySpan<int> voters)
    {
        var (slotOf, scales, end) = (_slotOf, _scales, 0);
        for (int row = 0; row < voters.Length; _starts[++row] = end)
        {
            ListedComponent[] vector = vectors[voters[row]];
            Groups.Reserve(ref _slots, end + vector.Length);
            Groups.Reserve(ref _terms, end + vector.Length);
            var (slots, terms) = (_slots, _terms);
            foreach (ref readonly ListedComponent component in vector.AsSpan())
            {
                int slot = slots[end] = slotOf[component.Seed];
                terms[end++] = Scale(component, scales[slot]);
            }
        }

        _rows = voters.Length;
    }

    /// <summary>The first row from this one on in which a term passes its limit, or -1.</summary>
    public int NextExceeding(int row, ReadOnlySpan<Vector128<double>> limits, double tolerance)
    {
        // Rows are short, so one loop over all their terms is much the quicker.
        ReadOnlySpan<int> slots = _slots.AsSpan(0, _starts[_rows]);
        ReadOnlySpan<Vector128<double>> terms = _terms.AsSpan(0, slots.Length);
        var slack = Vector128.Create(tolerance);
        for (int index = _starts[row]; index < slots.Length; index++)
        {
            if (Vector128.GreaterThanAny(terms[index], limits[slots[index]] + slack))
            {
                return row - 1 + _starts.AsSpan(row).IndexOfAnyInRange(index + 1, int.MaxValue);
            }
        }

        return -1;
    }

    public void AddAllTo(Span<Vector128<double>> sums)
    {
        ReadOnlySpan<int> slots = _slots.AsSpan(0, _starts[_rows]);
        ReadOnlySpan<Vector128<double>> terms = _terms.AsSpan(0, slots.Length);
        for (int index = 0; index < slots.Length; index++)
        {
            sums[slots[index]] += terms[index];
        }
    }

    /// <summary>Sets a row's terms to 0, so that they count for nothing.</summary>
    public void Drop(int row) => _terms.Group(_starts, row).Clear();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<double> Scale(in ListedComponent component, in (Vector128<double> By, int Block) scale)
    {
        Vector128<double> terms = Vector128.Create(component.Phi, component.Length) * scale.By;
        return Vector128.MinNative(
            component.Block == scale.Block ? terms : Shifted(terms, component.Block - scale.Block),
            Vector128.Create(2.0));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector128<double> Shifted(Vector128<double> terms, int blocks) =>
        Vector128.Create(WideDouble.Unscaled(terms[0], blocks), WideDouble.Unscaled(terms[1], blocks));
}
