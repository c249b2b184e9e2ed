namespace CascadeGraphDb.Statistics;

/// <summary>
/// The exact two-sided Kolmogorov-Smirnov statistic. Both CDFs only rise, so their values at the ends of a run of
/// points bound the gap at all points between, and most runs are never opened.
/// </summary>
internal sealed class KsDistance(Observations data)
{
    private Distribution _distribution = null!;
    private double _count;
    private double _widest;
    private double _limit;

    /// <summary>Where the last widest gap was. A neighbouring xmin mostly has its own at the same point.</summary>
    private int _witness;

    /// <summary>
    /// The statistic for the distinct values from one on, or any number from the limit up if it is there.
    /// </summary>
    public double Measure(Distribution distribution, int first, double limit = double.PositiveInfinity)
    {
        (_distribution, _count, _widest, _limit) = (distribution, data.CountFrom(first), 0, limit);
        if (_witness > first)
        {
            Visit(_witness);
        }

        if (_widest < limit)
        {
            int last = data.Values.Length - 1;
            Search(first, Visit(first).After, last, Visit(last).Before);
        }

        return _widest;
    }

    /// <summary>
    /// Looks between two points, given the fitted survival just after the one and just before the other.
    /// </summary>
    private void Search(int low, double afterLow, int high, double beforeHigh)
    {
        if (high - low < 2 || _widest >= _limit
            || Math.Max(afterLow - ShareFrom(high), ShareFrom(low + 1) - beforeHigh) <= _widest)
        {
            return;
        }

        int middle = low + ((high - low) / 2);
        var (before, after) = Visit(middle);
        Search(low, afterLow, middle, before);
        Search(middle, after, high, beforeHigh);
    }

    private (double Before, double After) Visit(int index)
    {
        double value = data.Values[index], before = _distribution.Survival(data.LowerEdge(value));
        double after = data.IsDiscrete ? _distribution.Survival(value + 0.5) : before;
        double gap = Math.Max(Math.Abs(before - ShareFrom(index)), Math.Abs(after - ShareFrom(index + 1)));
        if (gap > _widest)
        {
            (_widest, _witness) = (gap, index);
        }

        return (before, after);
    }

    private double ShareFrom(int index) => data.CountFrom(index) / _count;
}
