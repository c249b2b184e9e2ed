using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Lists the voters who could be a voter's parent: earlier, less deep, with a fan yet to be found, and reached by no
/// seed that does not reach the voter. Voters are asked about in order.
/// </summary>
internal sealed class CandidateIndex
{
    /// <summary>These bound a voter's memory and time. No search could get through so many candidates.</summary>
    private const int MostCandidates = 2048;
    private const int MostLookedAt = 16 * MostCandidates;
    private const int SketchBits = 256;

    private readonly ListedStory _story;
    private readonly int[] _fansLeft;
    private readonly Sketch[] _sketches;
    private readonly bool _seedsShareBits;

    /// <summary>A voter is filed under its last seed alone, since a child must have that one too.</summary>
    private readonly List<int>?[] _byLastSeed;
    private readonly int[] _reaches;
    private readonly List<int> _found = [];
    private readonly DistinctSorter _sorter = new();
    private int _filed;

    public CandidateIndex(ListedStory story, int[] fansLeft)
    {
        (_story, _fansLeft) = (story, fansLeft);
        int count = story.Voters.Count, seeds = 0;
        (_sketches, _byLastSeed, _reaches) = (new Sketch[count], new List<int>?[count], new int[count]);
        int[] numbersPlusOne = new int[count];
        Span<ulong> bits = stackalloc ulong[SketchBits / 64];
        foreach (var (index, voter) in story.Voters.Index())
        {
            bits.Clear();
            foreach (ref readonly ListedComponent component in voter.Vector)
            {
                ref int number = ref numbersPlusOne[component.Seed];
                number = number == 0 ? ++seeds : number;
                bits[number % SketchBits / 64] |= 1UL << number;
            }

            _sketches[index] = new(Vector256.Create<ulong>(bits), voter.Depth, voter.CascadeCount);
        }

        _seedsShareBits = seeds > SketchBits;
    }

    /// <summary>The candidates, or null where there are too many.</summary>
    public int[]? For(int index)
    {
        ListedVoter voter = _story.Voters[index];
        for (; _filed < (_story.HasTimes ? voter.SurelyEarlier : index); _filed++)
        {
            (_byLastSeed[_story.Voters[_filed].Vector[^1].Seed] ??= []).Add(_filed);
        }

        _found.Clear();
        int lookedAt = voter.MayBeStated ? index - _filed : 0;
        foreach (ref readonly ListedComponent component in voter.Vector)
        {
            _reaches[component.Seed] = index + 1;
            lookedAt += _byLastSeed[component.Seed]?.Count ?? 0;
        }

        if (lookedAt > MostLookedAt)
        {
            return null;
        }

        foreach (ref readonly ListedComponent component in voter.Vector)
        {
            LookThrough(_byLastSeed[component.Seed], index);
        }

        LookThrough(voter.MayBeStated ? [.. Enumerable.Range(_filed, index - _filed)] : null, index);
        if (_found.Count > MostCandidates)
        {
            return null;
        }

        _sorter.Sort(CollectionsMarshal.AsSpan(_found));
        return [.. _found];
    }

    /// <summary>Notes a voter's candidates among these others, and drops those whose fans are all found.</summary>
    private void LookThrough(List<int>? others, int index)
    {
        if (others is null)
        {
            return;
        }

        ListedVoter voter = _story.Voters[index];
        var (seeds, depth, cascades) = _sketches[index];
        var (leastDepth, leastCascades) = voter.InDegree == 1 ? (depth - 1, cascades) : (0, 0);
        int first = voter.MayBeStated ? 0 : voter.TooEarly, kept = 0;
        Span<int> list = CollectionsMarshal.AsSpan(others);
        foreach (int other in list)
        {
            ref Sketch parent = ref _sketches[other];
            bool hasFansLeft = _fansLeft[other] > 0;
            list[kept] = other;
            kept += hasFansLeft ? 1 : 0;

            // No one of these can be predicted, so they are joined without branches.
            if (hasFansLeft & other >= first & parent.Depth < depth & parent.Depth >= leastDepth
                & parent.Cascades >= leastCascades & Vector256.AndNot(parent.Seeds, seeds) == default
                && (!_seedsShareBits || IsWithin(other, index)))
            {
                _found.Add(other);
            }
        }

        CollectionsMarshal.SetCount(others, kept);
    }

    private bool IsWithin(int parent, int index)
    {
        foreach (ref readonly ListedComponent component in _story.Voters[parent].Vector)
        {
            if (_reaches[component.Seed] != index + 1)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What rules out most pairs without a look at their vectors. Seeds has a bit for each seed.</summary>
    private readonly record struct Sketch(Vector256<ulong> Seeds, int Depth, int Cascades);
}
