namespace CascadeGraphDb.Engine;

/// <summary>
/// The recurrence read backwards, for one voter j. For each seed p, over the parents i:
/// sum(C[i,p]) = C[j,p] / alpha and sum(L[i,p]) = (L[j,p] - C[j,p]) / alpha.
/// Each equation is scaled to about 1, so one tolerance serves all. It reuses its buffers, so it serves one thread.
/// </summary>
internal sealed class ParentEquations
{
    private double[] _terms = [];
    private double[] _rest = [];
    private double[] _available = [];
    private WideDouble[] _scales = [];
    private int[] _slotOfSeed = [];
    private ListedStory _story = null!;
    private ListedVoter _voter = null!;
    private int[] _candidates = [];

    /// <summary>Two for each seed: that of C, then that of L.</summary>
    public int Count { get; private set; }

    /// <summary>The parents still to be found.</summary>
    public int Missing { get; private set; }

    /// <summary>Whether none of the proven parents lies on the voter's longest path.</summary>
    public bool NeedsDeepest { get; private set; }

    public double Tolerance => _story.Tolerance;

    /// <summary>By equation, what the missing parents must add up to.</summary>
    public Span<double> Rest => _rest.AsSpan(0, Count);

    public Span<double> TermsOf(int candidate) => _terms.AsSpan(candidate * Count, Count);

    public bool IsDeepest(int candidate) => _story.Voters[_candidates[candidate]].Depth == _voter.Depth - 1;

    public int TierOf(int candidate) => _story.Voters[_candidates[candidate]].Tier;

    public void Load(ListedStory story, double alpha, int voter, ParentSet parents)
    {
        (_story, _voter, _candidates) = (story, story.Voters[voter], parents.Open!);
        (Count, Missing) = (2 * _voter.Vector.Count, _voter.InDegree - parents.Proven.Length);
        NeedsDeepest = !Array.Exists(parents.Proven, parent => story.Voters[parent].Depth == _voter.Depth - 1);
        Reserve(ref _terms, (_candidates.Length + 1) * Count);
        Reserve(ref _rest, Count);
        Reserve(ref _available, Count);
        Reserve(ref _scales, Count);
        Reserve(ref _slotOfSeed, story.Voters.Count);
        for (int slot = 0; slot < Count; slot += 2)
        {
            var (seed, phi, length) = _voter.Vector[slot / 2];
            _slotOfSeed[seed] = slot;
            (_scales[slot], _scales[slot + 1]) = (alpha / phi, length.IsZero ? default : alpha / length);
            (_rest[slot], _rest[slot + 1]) = (1, length.IsZero ? 0 : 1 - Clamp(phi / length));
        }

        for (int candidate = 0; candidate < _candidates.Length; candidate++)
        {
            Scale(_candidates[candidate], TermsOf(candidate));
        }

        foreach (int parent in parents.Proven)
        {
            Scale(parent, TermsOf(_candidates.Length));
            Add(Rest, TermsOf(_candidates.Length), -1);
        }

        // An L that a double could not hold is missing from the table, and takes its equation with it.
        for (int slot = 1; slot < Count; slot += 2)
        {
            if (_scales[slot].IsZero)
            {
                _rest[slot] = 0;
                for (int candidate = 0; candidate < _candidates.Length; candidate++)
                {
                    TermsOf(candidate)[slot] = 0;
                }
            }
        }
    }

    /// <summary>
    /// Settles the candidates that are too large for what is left, and those without which too little would be.
    /// It returns false where no set of parents can fit.
    /// </summary>
    public bool Narrow(Span<Verdict> verdicts)
    {
        Span<double> available = _available.AsSpan(0, Count);
        for (bool changed = true; changed;)
        {
            int open = 0, deepest = 0;
            available.Clear();
            for (int candidate = 0; candidate < verdicts.Length; candidate++)
            {
                if (verdicts[candidate] == Verdict.Open && (Missing <= 0 || Exceeds(TermsOf(candidate), Rest)))
                {
                    verdicts[candidate] = Verdict.NotParent;
                }
                else if (verdicts[candidate] == Verdict.Open)
                {
                    Add(available, TermsOf(candidate), 1);
                    (open, deepest) = (open + 1, deepest + (IsDeepest(candidate) ? 1 : 0));
                }
            }

            if (Missing < 0 || open < Missing || (NeedsDeepest && deepest == 0) || Exceeds(Rest, available)
                || Rest.ContainsAnyInRange(double.NegativeInfinity, -Tolerance))
            {
                return false;
            }

            Add(available, Rest, -1);
            changed = TakeNeeded(verdicts, available, all: open == Missing, deepestOne: NeedsDeepest && deepest == 1);
        }

        return true;
    }

    private static double Clamp(WideDouble share) => share.Value is { } value ? Math.Min(value, 2) : share > 1 ? 2 : 0;

    private static void Reserve<T>(ref T[] buffer, int length) =>
        buffer = buffer.Length < length ? new T[2 * length] : buffer;

    private static void Add(Span<double> sums, ReadOnlySpan<double> terms, double sign)
    {
        for (int slot = 0; slot < sums.Length; slot++)
        {
            sums[slot] += sign * terms[slot];
        }
    }

    private bool TakeNeeded(Span<Verdict> verdicts, ReadOnlySpan<double> spare, bool all, bool deepestOne)
    {
        int before = Missing;
        for (int candidate = 0; candidate < verdicts.Length; candidate++)
        {
            if (verdicts[candidate] == Verdict.Open
                && (all || (deepestOne && IsDeepest(candidate)) || Exceeds(TermsOf(candidate), spare)))
            {
                verdicts[candidate] = Verdict.Parent;
                Add(Rest, TermsOf(candidate), -1);
                (Missing, NeedsDeepest) = (Missing - 1, NeedsDeepest && !IsDeepest(candidate));
            }
        }

        return Missing < before;
    }

    private bool Exceeds(ReadOnlySpan<double> values, ReadOnlySpan<double> limits)
    {
        double tolerance = Tolerance;
        for (int slot = 0; slot < values.Length; slot++)
        {
            if (values[slot] > limits[slot] + tolerance)
            {
                return true;
            }
        }

        return false;
    }

    private void Scale(int parent, Span<double> terms)
    {
        terms.Clear();
        foreach (var (seed, phi, length) in _story.Voters[parent].Vector)
        {
            int slot = _slotOfSeed[seed];
            (terms[slot], terms[slot + 1]) = (Clamp(phi * _scales[slot]), Clamp(length * _scales[slot + 1]));
            if (length.IsZero && seed != parent)
            {
                _scales[slot + 1] = default;
            }
        }
    }
}
