namespace CascadeGraphDb.Engine;

/// <summary>
/// Proves what it can of one story's edges, by playing each voter's equations off against the out-degrees.
/// </summary>
internal sealed class StoryPuzzle(ListedStory story, double alpha)
{
    /// <summary>
    /// A search that ran out is tried again on the same budget once it has only this share of its candidates.
    /// </summary>
    private const double WorthRetrying = 0.9;

    private bool _isListed;

    public ListedStory Story => story;

    public int[] Users { get; } = [.. story.Voters.Select(voter => voter.User)];

    public ParentSet[] Parents { get; } =
        [.. story.Voters.Select(voter => new ParentSet { Open = voter.InDegree == 0 ? [] : null })];

    /// <summary>Whether no set of edges at all gives this story's numbers.</summary>
    public bool IsInconsistent { get; private set; }

    /// <summary>The voters whom a longer search might settle.</summary>
    public int Unfinished =>
        IsInconsistent ? 0 : Parents.Count(parents => parents.Open?.Length > 0 && !parents.Search.IsComplete);

    /// <summary>
    /// Whether each voter's possible parents include one at its delay. Delays prove nothing here, which leaves them
    /// free to expose a false assumption.
    /// </summary>
    public bool FitsDelays => story.Voters.Zip(Parents).All(pair => pair.Second.Open is not { } open
        || story.FitsDelay(pair.First, pair.Second.Proven) || story.FitsDelay(pair.First, open));

    /// <summary>Goes on until it can prove nothing more with searches of this many steps.</summary>
    public void Solve(int budget, ParentEquations equations, SubsetSearch search, CancellationToken cancellation)
    {
        int[] fansLeft = new int[Parents.Length];
        while (!IsInconsistent && (!_isListed || Array.Exists(Parents, parents => NeedsWork(parents, budget))))
        {
            CountFansLeft(fansLeft);
            CandidateIndex? index = _isListed ? null : new(story, fansLeft);
            for (int voter = 0; voter < Parents.Length && !IsInconsistent; voter++)
            {
                cancellation.ThrowIfCancellationRequested();
                ParentSet parents = Parents[voter];
                parents.Open ??= index?.For(voter);
                if (parents.Open is [_, ..])
                {
                    parents.Settle(parent => fansLeft[parent] > 0 ? Verdict.Open : Verdict.NotParent);
                }

                if (NeedsWork(parents, budget))
                {
                    int known = parents.Proven.Length;
                    IsInconsistent = !Work(voter, budget, equations, search);
                    Array.ForEach(parents.Proven[known..], parent => fansLeft[parent]--);
                }
            }

            _isListed = true;
            IsInconsistent = IsInconsistent || !ApplyOutDegrees(fansLeft);
        }
    }

    private static bool NeedsWork(ParentSet parents, int budget) => parents.Open is { } open
        && (parents.IsUnchecked || (open.Length > 0 && !parents.Search.IsComplete && parents.Search.Budget < budget));

    private void CountFansLeft(int[] fansLeft)
    {
        for (int voter = 0; voter < Parents.Length; voter++)
        {
            fansLeft[voter] = story.Voters[voter].OutDegree;
            foreach (int parent in Parents[voter].Proven)
            {
                fansLeft[parent]--;
            }
        }
    }

    /// <summary>Returns false where nothing fits.</summary>
    private bool Work(int voter, int budget, ParentEquations equations, SubsetSearch search)
    {
        ParentSet parents = Parents[voter];
        if (story.Voters[voter].InDegree > 0)
        {
            Span<Verdict> verdicts = stackalloc Verdict[parents.Open!.Length];
            verdicts.Clear();
            equations.Load(story, alpha, voter, parents);
            if (!equations.Narrow(verdicts))
            {
                return false;
            }

            int open = verdicts.Count(Verdict.Open);
            SearchOutcome last = parents.Search;
            if (open > 0 && (last.IsComplete || last.Budget < budget || open <= WorthRetrying * last.Candidates))
            {
                if (search.Run(equations, parents.Open, verdicts, budget) is not { } outcome)
                {
                    return false;
                }

                parents.Search = outcome;
            }
            else
            {
                parents.Search = open == 0
                    ? SearchOutcome.None
                    : last with { Status = RecoveryStatus.OutOfBudget, Guess = [] };
            }

            // A search that ran out may have found every parent without seeing that they fit.
            if (parents.Settle(verdicts) && open > 0 && !parents.Search.IsComplete
                && (parents.Open is [] || parents.Proven.Length >= story.Voters[voter].InDegree))
            {
                return Work(voter, budget, equations, search);
            }
        }

        parents.IsUnchecked = false;
        return true;
    }

    /// <summary>
    /// A voter with as many possible fans as are missing has them all. It returns false for one with fewer.
    /// </summary>
    private bool ApplyOutDegrees(int[] fansLeft)
    {
        int[] possible = new int[Parents.Length];
        int lastUnlisted = Array.FindLastIndex(Parents, parents => parents.Open is null);
        foreach (ParentSet parents in Parents)
        {
            foreach (int parent in parents.Open ?? [])
            {
                possible[parent]++;
            }
        }

        // A voter whose candidates were never listed could be a fan of anyone before it.
        foreach (ParentSet parents in Parents.Where(parents => parents.Open is [_, ..]))
        {
            parents.Settle(parent => fansLeft[parent] == 0 ? Verdict.NotParent
                : parent >= lastUnlisted && possible[parent] == fansLeft[parent] ? Verdict.Parent : Verdict.Open);
        }

        return Enumerable.Range(0, Parents.Length)
            .All(voter => fansLeft[voter] >= 0 && (voter < lastUnlisted || possible[voter] >= fansLeft[voter]));
    }
}
