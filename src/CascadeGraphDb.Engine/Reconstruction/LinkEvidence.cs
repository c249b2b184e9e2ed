namespace CascadeGraphDb.Engine;

/// <summary>One of a fan's votes.</summary>
/// <param name="Story">The story.</param>
/// <param name="Voter">The fan in that story.</param>
/// <param name="Parents">What is known of its parents there.</param>
/// <param name="At">The vote's time, or the same for all votes where links hold at all times.</param>
internal readonly record struct FanVote(ListedStory Story, ListedVoter Voter, ParentSet Parents, long At);

/// <summary>
/// Carries proofs between stories, one fan at a time. A proven parent is a friend. Someone who surely voted earlier
/// and is proven not to be a parent is no friend. It serves one thread.
/// </summary>
internal sealed class LinkEvidence(int users)
{
    /// <summary>
    /// By user, the moments at which the fan was first seen to watch the user, and last seen not to. Moments count on
    /// from fan to fan, so what earlier fans left here is simply too old.
    /// </summary>
    private readonly long[] _linked = new long[users], _unlinked = new long[users];
    private readonly List<long> _moments = [];
    private (int User, long Unlinked)[] _saved = [];
    private long _firstMoment, _lastMoment;

    /// <summary>Whether some link was proven both to exist and not to.</summary>
    public bool IsContradicted { get; private set; }

    /// <summary>
    /// Pools what has been proven of one user's friends since the last time, and says whether any story gained by it.
    /// The votes are in order of time. Those with nothing left to tell or to learn are removed.
    /// </summary>
    public bool Share(List<FanVote> votes)
    {
        if (votes.Count < 2 || !votes.Exists(vote => vote.Parents.IsUnshared))
        {
            return false;
        }

        _moments.Clear();
        _firstMoment = _lastMoment + 1;
        for (int index = 0; index < votes.Count; index++)
        {
            _moments.Add(index > 0 && votes[index].At == votes[index - 1].At ? _lastMoment : ++_lastMoment);
            if (votes[index].Parents.IsUnshared)
            {
                Gather(votes[index], _lastMoment);
            }
        }

        bool gained = false;
        for (int index = 0; index < votes.Count; index++)
        {
            gained |= Apply(votes[index], _moments[index]);
        }

        votes.RemoveAll(vote => vote.Parents.Open is []);
        return gained;
    }

    private void Gather(FanVote vote, long moment)
    {
        var (story, voter, parents, _) = vote;
        ReadOnlySpan<int> users = story.Users;
        Span<long> unlinked = _unlinked;

        // It is quickest to rule everyone out, and then to put back the few who are not.
        Groups.Reserve(ref _saved, parents.Proven.Length + parents.Open!.Length);
        int saved = 0;
        foreach (int[] possible in (ReadOnlySpan<int[]>)[parents.Proven, parents.Open])
        {
            foreach (int candidate in possible)
            {
                _saved[saved++] = (users[candidate], unlinked[users[candidate]]);
            }
        }

        foreach (int user in parents.Shared is null ? users[voter.TooEarly..voter.SurelyEarlier] : [])
        {
            unlinked[user] = moment;
        }

        foreach (int candidate in parents.Shared ?? [])
        {
            unlinked[users[candidate]] = candidate < voter.SurelyEarlier ? moment : unlinked[users[candidate]];
        }

        foreach (var (user, before) in _saved.AsSpan(0, saved))
        {
            unlinked[user] = before;
        }

        foreach (int parent in parents.Proven)
        {
            ref long linked = ref _linked[users[parent]];
            linked = linked < _firstMoment ? moment : linked;
        }
    }

    private bool Apply(FanVote vote, long moment)
    {
        var (story, voter, parents, _) = vote;
        int[] users = story.Users, open = parents.Open!;
        foreach (int parent in parents.IsUnshared ? parents.Proven : [])
        {
            IsContradicted |= _unlinked[users[parent]] >= moment;
        }

        Span<Verdict> verdicts = stackalloc Verdict[open.Length];
        for (int index = 0; index < open.Length; index++)
        {
            int user = users[open[index]];
            bool isFriend = _linked[user] >= _firstMoment && _linked[user] <= moment;
            verdicts[index] = _unlinked[user] >= moment ? Verdict.NotParent
                : isFriend && open[index] < voter.SurelyEarlier ? Verdict.Parent : Verdict.Open;
        }

        bool gained = parents.Settle(verdicts);
        parents.Shared = parents.Open;
        return gained;
    }
}
