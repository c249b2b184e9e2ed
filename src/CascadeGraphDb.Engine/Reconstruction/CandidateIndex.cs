using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Lists the voters who could be a voter's parent: earlier, less deep, with a fan yet to be found, and reached by no
/// seed that does not reach the voter. Voters are asked about in order.
/// </summary>
internal sealed class CandidateIndex(ListedStory story, int[] fansLeft, ListMemory memory)
{
    /// <summary>These bound a voter's memory and time. No search could get through so many candidates.</summary>
    private const int MostCandidates = 2560;
    private const int MostLookedAt = 16 * MostCandidates;

    /// <summary>A voter is filed under its last seed alone, since a child must have that one too.</summary>
    private readonly List<int>?[] _byLastSeed = new List<int>?[story.Voters.Count];
    private readonly SeedSets _seeds = new(story.Vectors);
    private readonly DistinctSorter _sorter = new();
    private int[] _found = [];
    private int _filed;

    /// <summary>The candidates, or null where there are too many.</summary>
    public ArraySegment<int>? For(int index)
    {
        ListedVoter voter = story.Voters[index];
        if (voter.InDegree == 0)
        {
            return ArraySegment<int>.Empty;
        }

        for (; _filed < (story.HasTimes ? voter.SurelyEarlier : index); _filed++)
        {
            (_byLastSeed[story.Vectors[_filed][^1].Seed] ??= []).Add(_filed);
        }

        int count = 0, lookedAt = voter.MayBeStated ? index - _filed : 0;
        Groups.Reserve(ref _found, story.Voters.Count);
        for (int tied = _filed; tied < _filed + Math.Min(lookedAt, MostLookedAt); tied++)
        {
            _found[count] = tied;
            count += fansLeft[tied] > 0 ? 1 : 0;
        }

        foreach (ListedComponent component in story.Vectors[index])
        {
            if (_byLastSeed[component.Seed] is { } filed)
            {
                if ((lookedAt += filed.Count) > MostLookedAt)
                {
                    return null;
                }

                count += TakeThoseWithFansLeft(filed, _found.AsSpan(count));
            }
        }

        Span<int> found = _found.AsSpan(0, KeepThoseWhoCouldReach(index, _found.AsSpan(0, count)));
        if (found.Length > MostCandidates || lookedAt > MostLookedAt)
        {
            return null;
        }

        _sorter.Sort(found);
        return memory.Keep(found);
    }

    /// <summary>The others leave the file for good.</summary>
    private int TakeThoseWithFansLeft(List<int> filed, Span<int> into)
    {
        Span<int> voters = CollectionsMarshal.AsSpan(filed);
        int kept = 0;
        foreach (int voter in voters)
        {
            voters[kept] = into[kept] = voter;
            kept += fansLeft[voter] > 0 ? 1 : 0;
        }

        CollectionsMarshal.SetCount(filed, kept);
        return kept;
    }

    private int KeepThoseWhoCouldReach(int index, Span<int> others)
    {
        ListedVoter voter = story.Voters[index];
        var (depths, vectors) = (story.Depths, story.Vectors);
        int first = voter.MayBeStated ? 0 : voter.TooEarly, kept = 0;
        bool isSole = voter.InDegree == 1;
        _seeds.Choose(index);
        foreach (int other in others)
        {
            bool fits = isSole
                ? depths[other] == voter.Depth - 1 && vectors[other].Length == voter.CascadeCount
                : depths[other] < voter.Depth;
            others[kept] = other;
            kept += fits && other >= first && _seeds.IsWithinChosen(other) ? 1 : 0;
        }

        return kept;
    }
}
