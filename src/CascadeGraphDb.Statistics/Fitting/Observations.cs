using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics;

/// <summary>A list of numbers, held as its distinct values and their counts.</summary>
public sealed class Observations
{
    private readonly double[] _values;

    /// <summary>How many values lie below each distinct one, and last the total.</summary>
    private readonly int[] _below;

    private Observations(double[] values, int[] below, bool discrete, int leftOut) =>
        (_values, _below, IsDiscrete, LeftOut) = (values, below, discrete, leftOut);

    /// <summary>The distinct values, in ascending order.</summary>
    public ReadOnlySpan<double> Values => _values;

    /// <summary>How many values there are, with repeats.</summary>
    public int Count => _below[^1];

    /// <summary>Whether each value stands for all that round to it.</summary>
    public bool IsDiscrete { get; }

    /// <summary>The values that no family can produce: below 0 or the floor and, unless discrete, 0 itself.</summary>
    public int LeftOut { get; }

    /// <summary>The least value that could have been recorded, if any. Every family is truncated there.</summary>
    public double? Floor { get; private init; }

    /// <summary>Where the families are cut off, or 0 if they are not.</summary>
    internal double Edge => Floor is { } floor ? LowerEdge(floor) : 0;

    /// <summary>Sorts and counts a list of numbers.</summary>
    /// <param name="values">The numbers, in any order.</param>
    /// <param name="discrete">Whether they are rounded. The default is that they are if all are whole.</param>
    /// <exception cref="InputException">A value is not finite, or is said to be discrete and is not whole.</exception>
    public static Observations Of(IEnumerable<double> values, bool? discrete = null)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        if (sorted.Length > 0 && !(double.IsFinite(sorted[0]) && double.IsFinite(sorted[^1])))
        {
            throw new InputException("Only finite numbers can be fitted.");
        }

        int fraction = Array.FindIndex(sorted, value => !double.IsInteger(value));
        if (discrete is true && fraction >= 0)
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"Discrete values must be whole numbers, and {sorted[fraction]} is not."));
        }

        bool rounded = discrete ?? fraction < 0;
        int leftOut = sorted.TakeWhile(value => rounded ? value < 0 : value <= 0).Count();
        List<int> below = [];
        for (int index = leftOut; index < sorted.Length; index++)
        {
            if (below.Count == 0 || sorted[index] != sorted[below.Count - 1])
            {
                sorted[below.Count] = sorted[index];
                below.Add(index - leftOut);
            }
        }

        return new Observations(sorted[..below.Count], [.. below, sorted.Length - leftOut], rounded, leftOut);
    }

    /// <summary>The values from a floor on, to be fitted as values that could not have been smaller.</summary>
    /// <exception cref="InputException">The floor is not a number above 0.</exception>
    public Observations From(double floor)
    {
        if (floor is not (> 0 and <= double.MaxValue))
        {
            throw new InputException(
                string.Create(CultureInfo.InvariantCulture, $"The floor must be a number above 0, not {floor}."));
        }

        floor = Math.Max(Floor ?? 0, IsDiscrete ? Math.Ceiling(floor) : floor);
        int first = IndexFrom(floor), dropped = _below[first];
        int[] below = [.. _below[first..].Select(count => count - dropped)];
        return new(_values[first..], below, IsDiscrete, LeftOut + dropped) { Floor = floor };
    }

    /// <summary>How many values are at least as large as the distinct value with this index.</summary>
    public int CountFrom(int index) => Count - _below[index];

    internal int CountAt(int index) => _below[index + 1] - _below[index];

    /// <summary>
    /// The share of the commonest value among the exact values from one on, where it is a tenth or more, or else null.
    /// A density gains likelihood by peaking on such a value, however badly it fits the rest.
    /// </summary>
    internal double? TiedShare(int first = 0)
    {
        int repeats = Enumerable.Range(first, _values.Length - first).Select(CountAt).DefaultIfEmpty().Max();
        return !IsDiscrete && repeats >= Math.Max(DistributionFitter.FewestValues, CountFrom(first) / 10.0)
            ? (double)repeats / CountFrom(first)
            : null;
    }

    /// <summary>The index of the first distinct value that is at least this large.</summary>
    internal int IndexFrom(double value) => Array.BinarySearch(_values, value) is var found && found < 0
        ? ~found
        : found;

    /// <summary>The value with this place, from 0, in the sorted list with its repeats.</summary>
    internal double AtRank(int rank) =>
        _values[Array.BinarySearch(_below, rank) is var found && found < 0 ? ~found - 1 : found];

    /// <summary>The smallest number that would be recorded as this value.</summary>
    internal double LowerEdge(double value) => IsDiscrete ? value - 0.5 : value;

    /// <summary>The largest number that would be recorded as this value.</summary>
    internal double UpperEdge(double value) => IsDiscrete ? value + 0.5 : value;

    internal double LogLikelihood(Distribution distribution, int first = 0)
    {
        double sum = 0;
        for (int index = first; index < _values.Length; index++)
        {
            sum += CountAt(index) * distribution.LogLikelihood(_values[index], IsDiscrete);
        }

        return sum;
    }
}
