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
    private ParentSet _parents = null!;

    /// <summary>A row for each candidate.</summary>
    public ScaledTerms Terms { get; } = new();

    /// <summary>The parents still to be found.</summary>
    public int Missing { get; private set; }

    /// <summary>Whether none of the proven parents lies on the voter's longest path.</summary>
    public bool NeedsDeepest { get; private set; }

    public double Tolerance => _story.Tolerance;

    /// <summary>For each of the voter's seeds, what the missing parents must add up to in C and in L.</summary>
    public Span<Vector128<double>> Rest => _rest.AsSpan(0, _voter.CascadeCount);

    public bool IsDeepest(int candidate) => _story.Depths[_parents.Open[candidate]] == _voter.Depth - 1;

    public int TierOf(int candidate) => _story.Voters[_parents.Open[candidate]].Tier;

    /// <summary>
    /// Turns to a voter. Settles the candidates that are too large for what is left, and those without which too
    /// little would be. It returns false where no set of parents can fit.
    /// </summary>
    public bool Narrow(ListedStory story, double alpha, int voter, ParentSet parents, Span<Verdict> verdicts)
    {
        Load(story, alpha, voter, parents);
        verdicts.Clear();
        Span<Vector128<double>> spare = _spare.AsSpan(0, Rest.Length);
        for (int missing = int.MaxValue; Missing < missing;)
        {
            missing = Missing;
            spare.Clear();
            if (IsOverdrawn())
            {
                return false;
            }

            if (Missing <= 0)
            {
                verdicts.Replace(Verdict.Open, Verdict.NotParent);
                return Missing == 0 && !NeedsDeepest && TrySpend(spare);
            }

            for (int next = -1; (next = Terms.NextExceeding(next + 1, Rest, Tolerance)) >= 0;)
            {
                verdicts[next] = Verdict.NotParent;
                Terms.Drop(next);
            }

            Terms.AddAllTo(spare);
            if (!TrySpend(spare) || !TakeNeeded(verdicts, spare))
            {
                return false;
            }
        }

        return true;
    }

    private void Load(ListedStory story, double alpha, int voter, ParentSet parents)
    {
        (_story, _voter, _parents) = (story, story.Voters[voter], parents);
        (Missing, NeedsDeepest) = (_voter.InDegree - parents.Proven.Length, true);
        Groups.Reserve(ref _rest, _voter.CascadeCount);
        Groups.Reserve(ref _spare, _voter.CascadeCount);
        Terms.Reset(story, voter, parents, alpha, Rest);
        foreach (int parent in parents.Proven)
        {
            Terms.Subtract(story.Vectors[parent], Rest);
            NeedsDeepest &= story.Depths[parent] != _voter.Depth - 1;
        }

        Terms.Load(story.Vectors, Missing > 0 ? _parents.Open : []);
    }

    private bool IsOverdrawn()
    {
        bool isOverdrawn = false;
        foreach (Vector128<double> rest in Rest)
        {
            isOverdrawn |= Vector128.LessThanOrEqualAny(rest, Vector128.Create(-Tolerance));
        }

        return isOverdrawn;
    }

    /// <summary>Takes the rest from what is available, unless that is too little.</summary>
    private bool TrySpend(Span<Vector128<double>> available)
    {
        ReadOnlySpan<Vector128<double>> rest = Rest;
        bool isShort = false;
        for (int slot = 0; slot < rest.Length; slot++)
        {
            isShort |= Vector128.GreaterThanAny(rest[slot], available[slot] + Vector128.Create(Tolerance));
            available[slot] -= rest[slot];
        }

        return !isShort;
    }

    /// <summary>Takes the candidates that cannot be spared. It returns false where too few are left.</summary>
    private bool TakeNeeded(Span<Verdict> verdicts, ReadOnlySpan<Vector128<double>> spare)
    {
        int open = verdicts.Count(Verdict.Open), deepest = 0, lastDeepest = 0;
        for (int candidate = verdicts.Length - 1; NeedsDeepest && deepest < 2 && candidate >= 0; candidate--)
        {
            if (verdicts[candidate] == Verdict.Open && IsDeepest(candidate))
            {
                (deepest, lastDeepest) = (deepest + 1, candidate);
            }
        }

        if (open < Missing || (NeedsDeepest && deepest == 0))
        {
            return false;
        }

        for (int candidate = 0, all = open == Missing ? verdicts.Length : 0; candidate < all; candidate++)
        {
            Take(candidate, verdicts);
        }

        for (int next = -1; (next = Terms.NextExceeding(next + 1, spare, Tolerance)) >= 0;)
        {
            Take(next, verdicts);
        }

        if (deepest == 1)
        {
            Take(lastDeepest, verdicts);
        }

        return true;
    }

    private void Take(int candidate, Span<Verdict> verdicts)
    {
        if (verdicts[candidate] == Verdict.Open)
        {
            verdicts[candidate] = Verdict.Parent;
            Terms.Subtract(_story.Vectors[_parents.Open[candidate]], Rest);
            Terms.Drop(candidate);
            (Missing, NeedsDeepest) = (Missing - 1, NeedsDeepest && !IsDeepest(candidate));
        }
    }
}
