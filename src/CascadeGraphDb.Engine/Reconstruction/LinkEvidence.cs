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
    private readonly int[] _linked = new int[users], _unlinked = new int[users];
    private readonly List<int> _moments = [];
    private (int User, int Unlinked)[] _saved = [];
    private int _firstMoment, _lastMoment;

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

        if (_lastMoment >= int.MaxValue - votes.Count)
        {
            Array.Clear(_linked);
            Array.Clear(_unlinked);
            _lastMoment = 0;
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

    private void Gather(FanVote vote, int moment)
    {
        var (story, voter, parents, _) = vote;
        ReadOnlySpan<int> users = story.Users;
        Span<int> unlinked = _unlinked;

        // It is quickest to rule everyone out, and then to put back the few who are not.
        Groups.Reserve(ref _saved, parents.Proven.Length + parents.Open.Length);
        int saved = Save(parents.Proven, users, _saved);
        saved += Save(parents.WasShared ? [] : parents.Open, users, _saved.AsSpan(saved));
        foreach (int user in parents.WasShared ? [] : users[voter.TooEarly..voter.SurelyEarlier])
        {
            unlinked[user] = moment;
        }

        foreach (int candidate in parents.NewlySettled)
        {
            unlinked[users[candidate]] = candidate < voter.SurelyEarlier ? moment : unlinked[users[candidate]];
        }

        foreach (var (user, before) in _saved.AsSpan(0, saved))
        {
            unlinked[user] = before;
        }

        foreach (int parent in parents.Proven)
        {
            ref int linked = ref _linked[users[parent]];
            linked = linked < _firstMoment ? moment : linked;
        }
    }

    private int Save(ReadOnlySpan<int> candidates, ReadOnlySpan<int> users, Span<(int User, int Unlinked)> into)
    {
        ReadOnlySpan<int> unlinked = _unlinked;
        for (int index = 0; index < candidates.Length; index++)
        {
            into[index] = (users[candidates[index]], unlinked[users[candidates[index]]]);
        }

        return candidates.Length;
    }

    private bool Apply(FanVote vote, int moment)
    {
        var (story, voter, parents, _) = vote;
        ReadOnlySpan<int> users = story.Users, open = parents.Open, linked = _linked, unlinked = _unlinked;
        foreach (int parent in parents.IsUnshared ? parents.Proven : [])
        {
            IsContradicted |= unlinked[users[parent]] >= moment;
        }

        Span<Verdict> verdicts = stackalloc Verdict[open.Length];
        for (int index = 0; index < open.Length; index++)
        {
            int user = users[open[index]];
            verdicts[index] = unlinked[user] >= moment ? Verdict.NotParent
                : linked[user] >= _firstMoment && linked[user] <= moment && open[index] < voter.SurelyEarlier
                    ? Verdict.Parent
                    : Verdict.Open;
        }

        bool gained = parents.Settle(verdicts);
        parents.MarkShared();
        return gained;
    }
}
