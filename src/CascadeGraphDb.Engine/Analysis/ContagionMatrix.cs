using System.Numerics;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Makes the rows of the contagion matrix C and the length matrix L, each from its parents' rows.</summary>
/// <typeparam name="T"><see cref="double"/>, or <see cref="WideDouble"/> once that has run out of range.</typeparam>
internal sealed class ContagionMatrix<T>(Transmissions rates, RowSum<T> sum)
    where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool>
{
    // Within these bounds no step can overflow or underflow, and L is between C and depth * C.
    private const double SafeLow = 1e-280;
    private const double SafeHigh = 1e280;
    private const double SafeAlpha = 1e-20;

    /// <summary>Keeps a block's arrays off the large object heap.</summary>
    private const int LargestBlock = 4096;
    private const int UnmovedBlock = 1 << 17;

    private RowBlock<T> _block = new(0);
    private RowBlock<T> _scaled = new(0);
    private int _used;

    /// <summary>Whether a double came too near the end of its range, which spoils the rows made since.</summary>
    public bool OutOfRange { get; set; }

    /// <summary>
    /// Whether the rows are many, and will outlive several collections. They then get blocks that are never moved.
    /// </summary>
    public bool IsLarge { get; set; }

    /// <summary>Whether a row with this sum is surely out of range, which saves finding out halfway.</summary>
    public static bool CannotHold(WideDouble phi) => typeof(T) == typeof(double) && (phi > 1e300 || phi < SafeLow);

    /// <summary>C[p,p] = the seed's weight, and L[p,p] = 0.</summary>
    public Row Seed(int seed, double weight)
    {
        Row row = Allocate(1);
        (row.Seeds[0], row.Phi<T>()[0], row.Lengths<T>()[0], row.Keys[0]) = (seed, Real.From<T>(weight), default, 1);
        return Describe(row);
    }

    /// <summary>A row of plain doubles, in this one's arithmetic.</summary>
    public Row Copy(in Row other)
    {
        Row row = Allocate(other.Slots);
        other.Seeds.CopyTo(row.Seeds);
        other.Keys.CopyTo(row.Keys);
        for (int slot = 0; slot < row.Slots; slot++)
        {
            row.Phi<T>()[slot] = Real.From<T>(other.Phi<double>()[slot]);
            row.Lengths<T>()[slot] = Real.From<T>(other.Lengths<double>()[slot]);
        }

        return Describe(row);
    }

    /// <summary>The row of a voter with these parents. Empty alphas mean the default.</summary>
    public Row From(ReadOnlySpan<int> parents, ReadOnlySpan<double> alphas, ReadOnlySpan<Row> earlier)
    {
        Row row;
        if (parents.Length == 1)
        {
            row = Allocate(earlier[parents[0]].Slots);
            Transmit(earlier[parents[0]], row, alphas.IsEmpty ? rates.Default : rates.Of(alphas[0]));
            return Describe(row);
        }

        // One alpha for all edges comes out of the sum. Different ones must go in first.
        sum.Add(alphas.IsEmpty ? parents : [], earlier);
        for (int edge = 0; edge < alphas.Length; edge++)
        {
            sum.Add([0], [Scaled(earlier[parents[edge]], alphas[edge])]);
        }

        row = Allocate(sum.Measure());
        sum.MoveTo(row);
        if (alphas.IsEmpty)
        {
            Transmit(row, row, rates.Default);
        }

        return Describe(row);
    }

    /// <summary>
    /// The recurrence. Over the active edges i to j:
    /// C[j,p] = alpha * sum(C[i,p]) and L[j,p] = alpha * sum(C[i,p] + L[i,p]).
    /// </summary>
    private void Transmit(in Row from, in Row to, Transmission rate)
    {
        OutOfRange |= typeof(T) == typeof(double) && rate.Alpha < SafeAlpha;
        from.Seeds.CopyTo(to.Seeds);
        ReadOnlySpan<T> phi = from.Phi<T>(), lengths = from.Lengths<T>();
        ReadOnlySpan<ulong> keys = from.Keys;
        Span<T> newPhi = to.Phi<T>(), newLengths = to.Lengths<T>();
        Span<ulong> newKeys = to.Keys;
        for (int slot = 0; slot < phi.Length; slot++)
        {
            newLengths[slot] = (phi[slot] + lengths[slot]) * rate.Alpha;
            newPhi[slot] = phi[slot] * rate.Alpha;
            newKeys[slot] = Modular.Multiply(keys[slot], rate.TierFactor);
        }
    }

    private Row Scaled(in Row parent, double alpha)
    {
        if (_scaled.Seeds.Length < parent.Slots)
        {
            _scaled = new(2 * parent.Slots);
        }

        Row scaled = parent with { Block = _scaled, Start = 0 };
        Transmit(parent, scaled, rates.Of(alpha));
        return scaled;
    }

    private Row Describe(in Row row)
    {
        ReadOnlySpan<T> phi = row.Phi<T>();
        int dominant = Real.IndexOfLargest(phi);
        if (typeof(T) == typeof(double))
        {
            // Doubles that are not negative are in the order of their bits, and the framework searches those quickly.
            OutOfRange |= phi[dominant] > Real.From<T>(SafeHigh)
                || MemoryMarshal.Cast<T, long>(phi).ContainsAnyInRange(1, BitConverter.DoubleToInt64Bits(SafeLow));
        }

        return row with { Count = Real.CountAboveZero(phi), DominantSeed = row.Seeds[dominant] };
    }

    private Row Allocate(int slots)
    {
        if (_used + slots > _block.Seeds.Length)
        {
            int capacity = IsLarge ? UnmovedBlock : Math.Clamp(2 * _block.Seeds.Length, 16, LargestBlock);
            _block = new(Math.Max(slots, capacity));
            _used = 0;
        }

        _used += slots;
        return new Row(_block, _used - slots, slots, 0, 0);
    }
}
