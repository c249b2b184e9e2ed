using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// A voter's open candidates, largest first, with bounds on what any number of the last of them can add up to.
/// </summary>
internal sealed class SearchSpace
{
    private readonly ItemMaker _maker = new();
    private SearchItem[] _items = [];
    private int[] _afterTwins = [];
    private int _count;
    private Vector512<double>[] _least = [];
    private Vector512<double>[] _most = [];

    public ReadOnlySpan<SearchItem> Items => _items.AsSpan(0, _count);

    public SearchItem Target { get; private set; }

    public int Missing { get; private set; }

    public double Tolerance { get; private set; }

    public void Load(ParentEquations equations, ReadOnlySpan<Verdict> verdicts)
    {
        (Missing, Tolerance) = (equations.Missing, equations.Tolerance);
        _count = verdicts.Count(Verdict.Open);
        Groups.Reserve(ref _items, _count);
        Groups.Reserve(ref _afterTwins, _count);
        Target = _maker.Make(equations, verdicts, _items.AsSpan(0, _count));
        for (int item = _count - 1; item >= 0; item--)
        {
            bool hasTwin = item + 1 < _count && AreTwins(_items[item], _items[item + 1]);
            _afterTwins[item] = hasTwin ? _afterTwins[item + 1] : item + 1;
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
    public int AfterTwins(int item) => _afterTwins[item];

    private static bool AreTwins(in SearchItem one, in SearchItem other) => one.Rank.Key == other.Rank.Key
        && (one.Rank.Tier, one.Rank.IsDeepest) == (other.Rank.Tier, other.Rank.IsDeepest) && one.Terms == other.Terms;

    private void FindBounds()
    {
        int width = Missing + 1, last = _count * width;
        if (_least.Length < last + width)
        {
            (_least, _most) = (new Vector512<double>[2 * (last + width)], new Vector512<double>[2 * (last + width)]);
        }

        _least.AsSpan(last, width).Fill(Vector512.Create(double.PositiveInfinity));
        _most.AsSpan(last, width).Fill(Vector512.Create(double.NegativeInfinity));
        (_least[last], _most[last]) = (Vector512.Create(-Tolerance), Vector512.Create(Tolerance));
        for (int item = _count - 1; item >= 0; item--)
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
