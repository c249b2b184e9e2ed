using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// The recurrence read backwards, for one voter j. For each seed p, over the parents i:
/// sum(C[i,p]) = C[j,p] / alpha and sum(L[i,p]) = (L[j,p] - C[j,p]) / alpha.
/// Each equation is scaled to about 1, so one tolerance serves all. It reuses its buffers, so it serves one thread.
/// </summary>
internal sealed class ParentEquations
{
    private Vector128<double>[] _rest = [];
    private Vector128<double>[] _spare = [];
    private ListedStory _story = null!;
    private ListedVoter _voter = null!;
    private int[] _candidates = [];

    /// <summary>A row for each candidate.</summary>
    public ScaledTerms Terms { get; } = new();

    /// <summary>The parents still to be found.</summary>
    public int Missing { get; private set; }

    /// <summary>Whether none of the proven parents lies on the voter's longest path.</summary>
    public bool NeedsDeepest { get; private set; }

    public double Tolerance => _story.Tolerance;

    /// <summary>For each of the voter's seeds, what the missing parents must add up to in C and in L.</summary>
    public Span<Vector128<double>> Rest => _rest.AsSpan(0, _voter.CascadeCount);

    public bool IsDeepest(int candidate) => _story.Voters[_candidates[candidate]].Depth == _voter.Depth - 1;

    public int TierOf(int candidate) => _story.Voters[_candidates[candidate]].Tier;

    /// <summary>
    /// Turns to a voter. Settles the candidates that are too large for what is left, and those without which too
    /// little would be. It returns false where no set of parents can fit.
    /// </summary>
    public bool Narrow(ListedStory story, double alpha, int voter, ParentSet parents, Span<Verdict> verdicts)
    {
        Load(story, alpha, voter, parents, verdicts);
        Span<Vector128<double>> spare = _spare.AsSpan(0, Rest.Length);
        while (true)
        {
            int open = 0, deepest = 0, missing = Missing;
            spare.Clear();
            for (int candidate = 0; candidate < verdicts.Length; candidate++)
            {
                if (verdicts[candidate] == Verdict.Open)
                {
                    Terms.AddTo(spare, candidate, 1);
                    (open, deepest) = (open + 1, deepest + (NeedsDeepest && IsDeepest(candidate) ? 1 : 0));
                }
            }

            if (Missing < 0 || open < Missing || (NeedsDeepest && deepest == 0) || !TrySpend(spare))
            {
                return false;
            }

            TakeNeeded(verdicts, spare, all: open == Missing, deepestOne: deepest == 1);
            if (Missing == missing)
            {
                return true;
            }

            DropTooLarge(verdicts);
        }
    }

    private void Load(ListedStory story, double alpha, int voter, ParentSet parents, Span<Verdict> verdicts)
    {
        (_story, _voter, _candidates) = (story, story.Voters[voter], parents.Open!);
        (Missing, NeedsDeepest) = (_voter.InDegree - parents.Proven.Length, true);
        Groups.Reserve(ref _rest, _voter.CascadeCount);
        Groups.Reserve(ref _spare, _voter.CascadeCount);
        Span<Vector128<double>> rest = Rest;
        Terms.Reset(story, voter, parents, alpha, rest);
        foreach (int parent in parents.Proven)
        {
            Terms.Subtract(story.Voters[parent].Vector, rest);
            NeedsDeepest &= story.Voters[parent].Depth != _voter.Depth - 1;
        }

        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            bool fits = Missing > 0 && Terms.TryAdd(story.Voters[_candidates[candidate]].Vector, rest, Tolerance);
            verdicts[candidate] = fits ? Verdict.Open : Verdict.NotParent;
        }
    }

    /// <summary>Takes the rest from what is available, unless that is too little or the rest is overdrawn.</summary>
    private bool TrySpend(Span<Vector128<double>> available)
    {
        ReadOnlySpan<Vector128<double>> rest = Rest;
        var tolerance = Vector128.Create(Tolerance);
        for (int slot = 0; slot < rest.Length; slot++)
        {
            if (Vector128.GreaterThanAny(rest[slot], available[slot] + tolerance)
                || Vector128.LessThanOrEqualAny(rest[slot], -tolerance))
            {
                return false;
            }

            available[slot] -= rest[slot];
        }

        return true;
    }

    private void TakeNeeded(Span<Verdict> verdicts, ReadOnlySpan<Vector128<double>> spare, bool all, bool deepestOne)
    {
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open
                && (all || (deepestOne && IsDeepest(candidate)) || Terms.Exceeds(candidate, spare, Tolerance)))
            {
                verdicts[candidate] = Verdict.Parent;
                Terms.AddTo(Rest, candidate, -1);
                (Missing, NeedsDeepest) = (Missing - 1, NeedsDeepest && !IsDeepest(candidate));
            }
        }
    }

    private void DropTooLarge(Span<Verdict> verdicts)
    {
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open && (Missing <= 0 || Terms.Exceeds(candidate, Rest, Tolerance)))
            {
                verdicts[candidate] = Verdict.NotParent;
            }
        }
    }
}
