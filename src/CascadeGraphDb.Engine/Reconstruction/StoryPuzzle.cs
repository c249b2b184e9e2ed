namespace CascadeGraphDb.Engine;

/// <summary>One thread's buffers, and this round's limits: a voter's candidates, and a search's steps.</summary>
internal readonly record struct Solver(
    ParentEquations Equations, SubsetSearch Search, int MostCandidates, int Budget, CancellationToken Cancellation);

/// <summary>
/// Proves what it can of one story's edges, by playing each voter's equations off against the out-degrees.
/// </summary>
internal sealed class StoryPuzzle(ListedStory story, double alpha)
{
    /// <summary>
    /// A search that ran out is tried again on the same budget once it has only this share of its candidates.
    /// </summary>
    private const double WorthRetrying = 0.9;

    /// <summary>By voter, the fans who are yet to be found.</summary>
    private readonly int[] _fansLeft = [.. story.Voters.Select(voter => voter.OutDegree)];

    /// <summary>The voters who may yet have something to do, in order.</summary>
    private readonly List<int> _pending = [.. Enumerable.Range(0, story.Voters.Count)];
    private int _lastUnlisted = -1;

    public ListedStory Story => story;

    public ParentSet[] Parents { get; } = [.. story.Voters.Select(_ => new ParentSet())];

    /// <summary>Whether no set of edges at all gives this story's numbers.</summary>
    public bool IsInconsistent { get; private set; }

    /// <summary>The voters whom a longer search might settle.</summary>
    public int Unfinished =>
        IsInconsistent ? 0 : _pending.Count(voter => Parents[voter] is { Open: [_, ..], Search.IsComplete: false });

    /// <summary>
    /// Whether each voter's possible parents include one at its delay. Delays prove nothing here, which leaves them
    /// free to expose a false assumption.
    /// </summary>
    public bool FitsDelays => story.Voters.Zip(Parents).All(pair => !pair.Second.IsListed
        || story.FitsDelay(pair.First, pair.Second.Proven) || story.FitsDelay(pair.First, pair.Second.Open));

    /// <summary>Lists each voter's candidates, and on the way works on the voters who have few enough.</summary>
    public void Begin(Solver solver, ListMemory memory)
    {
        var index = new CandidateIndex(story, _fansLeft, memory);
        for (int voter = 0; voter < Parents.Length && !IsInconsistent; voter++)
        {
            solver.Cancellation.ThrowIfCancellationRequested();
            if (index.For(voter) is not { } open)
            {
                _lastUnlisted = voter;
                continue;
            }

            Parents[voter].List(open);
            if (open.Count <= solver.MostCandidates)
            {
                IsInconsistent = !Work(voter, solver);
                CountProven(Parents[voter]);
            }
        }

        IsInconsistent = IsInconsistent || !ApplyOutDegrees();
    }

    /// <summary>Goes on until it can prove nothing more with searches of the solver's budget.</summary>
    public void Solve(Solver solver)
    {
        while (!IsInconsistent && _pending.Exists(voter => NeedsWork(Parents[voter], solver)))
        {
            _pending.ForEach(voter => CountProven(Parents[voter]));
            foreach (int voter in _pending)
            {
                solver.Cancellation.ThrowIfCancellationRequested();
                SettleByOutDegrees(Parents[voter], possibleFans: []);
                if (NeedsWork(Parents[voter], solver) && !Work(voter, solver))
                {
                    IsInconsistent = true;
                    return;
                }

                CountProven(Parents[voter]);
            }

            IsInconsistent = !ApplyOutDegrees();
        }
    }

    private static bool NeedsWork(ParentSet parents, Solver solver) =>
        parents.IsListed && parents.Open.Length <= solver.MostCandidates
        && (parents.IsUnchecked || (parents is { Open: [_, ..], Search.IsComplete: false }
            && parents.Search.Budget < solver.Budget));

    private void CountProven(ParentSet parents)
    {
        for (; parents.Counted < parents.Proven.Length; parents.Counted++)
        {
            _fansLeft[parents.Proven[parents.Counted]]--;
        }
    }

    /// <summary>Returns false where nothing fits.</summary>
    private bool Work(int voter, Solver solver)
    {
        var (equations, search, _, budget, _) = solver;
        ParentSet parents = Parents[voter];
        if (story.Voters[voter].InDegree > 0)
        {
            Span<Verdict> verdicts = stackalloc Verdict[parents.Open.Length];
            if (!equations.Narrow(story, alpha, voter, parents, verdicts))
            {
                return false;
            }

            int open = verdicts.Count(Verdict.Open);
            SearchOutcome last = parents.Search;
            if (open > 0 && (last.IsComplete || last.Budget < budget || open <= WorthRetrying * last.Candidates))
            {
                if (search.Run(equations, parents, verdicts, budget) is not { } outcome)
                {
                    return false;
                }

                parents.Search = outcome;
            }
            else
            {
                parents.Search = open == 0 ? SearchOutcome.None
                    : last is { Status: RecoveryStatus.OutOfBudget, Guess: [] } ? last
                    : last with { Status = RecoveryStatus.OutOfBudget, Guess = [] };
            }

            // A search that ran out may have found every parent without seeing that they fit.
            if (parents.Settle(verdicts) && open > 0 && !parents.Search.IsComplete
                && (parents.Open is [] || parents.Proven.Length >= story.Voters[voter].InDegree))
            {
                return Work(voter, solver);
            }
        }

        parents.IsUnchecked = false;
        return true;
    }

    /// <summary>It returns false where a voter has too many fans, or too few possible ones.</summary>
    private bool ApplyOutDegrees()
    {
        _pending.RemoveAll(voter => Parents[voter].Open.IsEmpty);
        int[] possibleFans = new int[Parents.Length];
        foreach (int voter in _pending)
        {
            foreach (int parent in Parents[voter].Open)
            {
                possibleFans[parent]++;
            }
        }

        _pending.ForEach(voter => SettleByOutDegrees(Parents[voter], possibleFans));
        return Enumerable.Range(0, Parents.Length).All(voter =>
            _fansLeft[voter] >= 0 && (voter < _lastUnlisted || possibleFans[voter] >= _fansLeft[voter]));
    }

    /// <summary>
    /// A voter whose fans are all found has no other. One with as many possible fans as are missing has them all.
    /// </summary>
    private void SettleByOutDegrees(ParentSet parents, ReadOnlySpan<int> possibleFans)
    {
        ReadOnlySpan<int> open = parents.Open;
        Span<Verdict> verdicts = stackalloc Verdict[open.Length];
        for (int index = 0; index < open.Length; index++)
        {
            // A voter whose candidates were never listed could be a fan of anyone before it.
            int parent = open[index];
            bool hasAll = !possibleFans.IsEmpty && parent >= _lastUnlisted && possibleFans[parent] == _fansLeft[parent];
            verdicts[index] = _fansLeft[parent] <= 0 ? Verdict.NotParent : hasAll ? Verdict.Parent : Verdict.Open;
        }

        parents.Settle(verdicts);
    }
}
