using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Every subset of a search's last items, sorted by key. Looking one up in place of walking down to it is the
/// meet in the middle that doubles the number of candidates that a budget can settle.
/// </summary>
internal sealed class TailSubsets
{
    /// <summary>Added to a key for each item, which keeps subsets of different sizes apart.</summary>
    private const double PerItem = Math.PI;

    private List<(double Key, ulong Items)> _subsets = [];
    private List<(double Key, ulong Items)> _merged = [];

    /// <summary>The first item of the tail. A subset's bit 0 is the search's last item.</summary>
    public int Start { get; private set; }

    public int Count => _subsets.Count;

    /// <summary>Takes in items from the end, with twins together, while the subsets stay within a number.</summary>
    public void Load(SearchSpace space, int most)
    {
        ReadOnlySpan<SearchItem> items = space.Items;
        _subsets.Clear();
        _subsets.Add(default);
        for (Start = items.Length; 2 * Start > items.Length;)
        {
            int first = Start - 1;
            while (first > 0 && space.AfterTwins(first - 1) == Start)
            {
                first--;
            }

            if (items.Length - first > 64 || (long)Count * (Start - first + 1) > most)
            {
                break;
            }

            for (bool isTwin = false; Start > first; isTwin = true)
            {
                Start--;
                int bit = items.Length - 1 - Start;
                Extend(items[Start].Rank.Key, bit, isTwin, space.Missing, items.Length - space.Missing);
            }
        }
    }

    /// <summary>The subsets of a size whose key is near to one.</summary>
    public ReadOnlySpan<(double Key, ulong Items)> Near(double key, int size, double tolerance)
    {
        ReadOnlySpan<(double Key, ulong Items)> all = CollectionsMarshal.AsSpan(_subsets);
        double wanted = key + (size * PerItem), slack = 4 * tolerance;
        int first = 0;
        for (int after = all.Length; first < after;)
        {
            int middle = (first + after) >>> 1;
            (first, after) = all[middle].Key < wanted - slack ? (middle + 1, after) : (first, middle);
        }

        int end = first;
        while (end < all.Length && all[end].Key <= wanted + slack)
        {
            end++;
        }

        return all[first..end];
    }

    /// <summary>
    /// Merges the subsets without an item and those with it. Of twins, only the first few are ever taken.
    /// </summary>
    private void Extend(double key, int bit, bool isTwinOfNext, int mostTaken, int mostLeft)
    {
        ReadOnlySpan<(double Key, ulong Items)> old = CollectionsMarshal.AsSpan(_subsets);
        double step = key + PerItem;
        _merged.Clear();
        for (int without = 0, with = 0; with < old.Length;)
        {
            if (without < old.Length && old[without].Key <= old[with].Key + step)
            {
                ulong items = old[without++].Items;
                if (bit - (int)ulong.PopCount(items) < mostLeft && !(isTwinOfNext && (items >> (bit - 1)) != 0))
                {
                    _merged.Add(old[without - 1]);
                }
            }
            else if ((int)ulong.PopCount(old[with++].Items) < mostTaken)
            {
                _merged.Add((old[with - 1].Key + step, old[with - 1].Items | (1UL << bit)));
            }
        }

        (_subsets, _merged) = (_merged, _subsets);
    }
}
