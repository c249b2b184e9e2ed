namespace CascadeGraphDb.Engine;

/// <summary>
/// Carries proofs between stories, one fan at a time. A proven parent is a friend. Someone who surely voted earlier
/// and is proven not to be a parent is no friend. It serves one thread.
/// </summary>
internal sealed class LinkEvidence(int users, LinkSharing sharing)
{
    /// <summary>By user, in this turn: when the fan was first seen to watch the user, and last seen not to.</summary>
    private readonly (long Turn, long Linked, long Unlinked)[] _evidence = new (long, long, long)[users];
    private Verdict[] _verdicts = [];
    private long _turn;

    /// <summary>Whether some link was proven both to exist and not to.</summary>
    public bool IsContradicted { get; private set; }

    /// <summary>
    /// Pools what the stories have proven of one user's friends, and says whether any story gained by it.
    /// </summary>
    public bool Share((StoryPuzzle Puzzle, int Voter)[] votes)
    {
        if (votes.Length < 2 || !Array.Exists(votes, vote => vote.Puzzle.Parents[vote.Voter].IsUnshared))
        {
            return false;
        }

        _turn++;
        foreach (var (puzzle, voter) in votes)
        {
            foreach (int candidate in puzzle.Parents[voter].Open ?? [])
            {
                _evidence[puzzle.Story.Voters[candidate].User] = (_turn, long.MaxValue, long.MinValue);
            }

            foreach (int parent in puzzle.Parents[voter].Proven)
            {
                _evidence[puzzle.Story.Voters[parent].User] = (_turn, long.MaxValue, long.MinValue);
            }
        }

        Array.ForEach(votes, vote => Gather(vote.Puzzle, vote.Voter));
        bool gained = false;
        foreach (var (puzzle, voter) in votes)
        {
            gained |= Apply(puzzle.Story, voter, puzzle.Parents[voter]);
            puzzle.Parents[voter].IsUnshared = false;
        }

        return gained;
    }

    private long TimeOf(ListedVoter voter) => sharing == LinkSharing.Always ? 0 : voter.At!.Value;

    private void Gather(StoryPuzzle puzzle, int index)
    {
        ParentSet parents = puzzle.Parents[index];
        List<ListedVoter> voters = puzzle.Story.Voters;
        if (parents.Open is null)
        {
            return;
        }

        _verdicts = _verdicts.Length < index ? new Verdict[2 * index] : _verdicts;
        Span<Verdict> verdicts = _verdicts.AsSpan(0, index);
        verdicts.Clear();
        verdicts[voters[index].TooEarly..voters[index].SurelyEarlier].Fill(Verdict.NotParent);
        Array.ForEach(parents.Open, candidate => _verdicts[candidate] = Verdict.Open);
        Array.ForEach(parents.Proven, parent => _verdicts[parent] = Verdict.Parent);
        long at = TimeOf(voters[index]);
        int[] earlierUsers = puzzle.Users;
        for (int earlier = 0; earlier < verdicts.Length; earlier++)
        {
            ref var seen = ref _evidence[earlierUsers[earlier]];
            if (seen.Turn == _turn && verdicts[earlier] != Verdict.Open)
            {
                seen.Linked = verdicts[earlier] == Verdict.Parent ? Math.Min(seen.Linked, at) : seen.Linked;
                seen.Unlinked = verdicts[earlier] == Verdict.NotParent ? Math.Max(seen.Unlinked, at) : seen.Unlinked;
                IsContradicted |= seen.Linked <= seen.Unlinked;
            }
        }
    }

    private bool Apply(ListedStory story, int index, ParentSet parents)
    {
        ListedVoter voter = story.Voters[index];
        long at = TimeOf(voter);
        return parents.Settle(candidate =>
        {
            var (_, linked, unlinked) = _evidence[story.Voters[candidate].User];
            return unlinked >= at ? Verdict.NotParent
                : linked <= at && candidate < voter.SurelyEarlier ? Verdict.Parent : Verdict.Open;
        });
    }
}
