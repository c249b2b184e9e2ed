namespace CascadeGraphDb.Engine;

/// <summary>
/// Lists the voters who could be a voter's parent: earlier, less deep, with a fan yet to be found, and reached by no
/// seed that does not reach the voter. Voters are asked about in order.
/// </summary>
internal sealed class CandidateIndex(ListedStory story, int[] fansLeft)
{
    /// <summary>These bound a voter's memory and time. No search could get through so many candidates.</summary>
    private const int MostCandidates = 2048;
    private const int MostLookedAt = 16 * MostCandidates;

    /// <summary>A voter is filed under its last seed alone, since a child must have that one too.</summary>
    private readonly List<int>?[] _byLastSeed = new List<int>?[story.Voters.Count];
    private readonly int[] _reaches = new int[story.Voters.Count];
    private readonly List<int> _found = [];
    private int _filed;

    /// <summary>The candidates, or null where there are too many.</summary>
    public int[]? For(int index)
    {
        ListedVoter voter = story.Voters[index];
        int first = voter.MayBeStated ? 0 : voter.TooEarly;
        for (; _filed < (story.HasTimes ? voter.SurelyEarlier : index); _filed++)
        {
            (_byLastSeed[story.Voters[_filed].Vector[^1].Seed] ??= []).Add(_filed);
        }

        voter.Vector.ForEach(component => _reaches[component.Seed] = index + 1);
        _found.Clear();
        int lookedAt = 0;
        foreach (ListedComponent component in voter.Vector)
        {
            List<int> filed = _byLastSeed[component.Seed] ?? [];
            if ((lookedAt += filed.Count) > MostLookedAt)
            {
                return null;
            }

            filed.RemoveAll(other => fansLeft[other] <= 0);
            foreach (int other in filed)
            {
                if (other >= first && CouldReach(story.Voters[other], voter, index + 1))
                {
                    _found.Add(other);
                }
            }
        }

        for (int tied = _filed; voter.MayBeStated && tied < index; tied++)
        {
            if (++lookedAt > MostLookedAt)
            {
                return null;
            }

            if (fansLeft[tied] > 0 && CouldReach(story.Voters[tied], voter, index + 1))
            {
                _found.Add(tied);
            }
        }

        _found.Sort();
        return _found.Count > MostCandidates ? null : [.. _found];
    }

    private bool CouldReach(ListedVoter parent, ListedVoter voter, int mark)
    {
        bool fits = voter.InDegree == 1
            ? parent.Depth == voter.Depth - 1 && parent.CascadeCount == voter.CascadeCount
            : parent.Depth < voter.Depth && parent.CascadeCount <= voter.CascadeCount;
        for (int slot = 0; fits && slot < parent.Vector.Count; slot++)
        {
            fits = _reaches[parent.Vector[slot].Seed] == mark;
        }

        return fits;
    }
}
