namespace CascadeGraphDb.Engine;

/// <summary>What is proven of one candidate for a voter's parent.</summary>
internal enum Verdict : byte
{
    Open,
    Parent,
    NotParent,
}

/// <summary>
/// What is known of one voter's parents, by index among the story's voters. Whoever is neither proven nor open is
/// proven not to be one.
/// </summary>
internal sealed class ParentSet
{
    /// <summary>The open candidates in order, and behind them those settled, the latest first.</summary>
    private ArraySegment<int> _candidates;
    private int _open, _openWhenShared = -1;

    public int[] Proven { get; private set; } = [];

    /// <summary>False until the candidates are listed, and for good where there are too many.</summary>
    public bool IsListed => _candidates.Array is not null;

    public ReadOnlySpan<int> Open => _candidates.AsSpan(0, _open);

    /// <summary>Whether it has changed since the equations last looked at it.</summary>
    public bool IsUnchecked { get; set; } = true;

    /// <summary>Whether other stories have ever heard of it.</summary>
    public bool WasShared => _openWhenShared >= 0;

    public bool IsUnshared => _openWhenShared != _open;

    /// <summary>The candidates that were open when other stories last heard of it, and no longer are.</summary>
    public ReadOnlySpan<int> NewlySettled => WasShared ? _candidates.AsSpan(_open.._openWhenShared) : [];

    /// <summary>How many of the proven parents have had this fan taken off their out-degrees.</summary>
    public int Counted { get; set; }

    /// <summary>What the last search found, which holds until the open candidates change.</summary>
    public SearchOutcome Search { get; set; } = SearchOutcome.None;

    public RecoveryStatus Status => IsListed && _open == 0 ? RecoveryStatus.Exact : Search.Status;

    public void List(ArraySegment<int> candidates) => (_candidates, _open) = (candidates, candidates.Count);

    public void MarkShared() => _openWhenShared = _open;

    /// <summary>Takes a verdict for each open candidate, and says whether any was settled.</summary>
    public bool Settle(ReadOnlySpan<Verdict> verdicts)
    {
        if (!verdicts.ContainsAnyExcept(Verdict.Open))
        {
            return false;
        }

        Span<int> candidates = _candidates;
        int[] proven = Proven;
        int provenCount = proven.Length, open = 0;
        Array.Resize(ref proven, provenCount + verdicts.Count(Verdict.Parent));
        for (int index = 0; index < verdicts.Length; index++)
        {
            if (verdicts[index] == Verdict.Open)
            {
                (candidates[index], candidates[open]) = (candidates[open], candidates[index]);
                open++;
            }
            else if (verdicts[index] == Verdict.Parent)
            {
                proven[provenCount++] = candidates[index];
            }
        }

        (_open, Proven, IsUnchecked) = (open, proven, true);
        return true;
    }
}

/// <summary>How a search for a voter's parents ended.</summary>
/// <param name="Status">What it showed.</param>
/// <param name="Guess">Candidates that fit, if it found any.</param>
/// <param name="IsComplete">Whether it saw every possibility.</param>
/// <param name="Budget">The steps that it was allowed.</param>
/// <param name="Candidates">The candidates that it left open.</param>
internal sealed record SearchOutcome(RecoveryStatus Status, int[] Guess, bool IsComplete, int Budget, int Candidates)
{
    public static SearchOutcome None { get; } = new(RecoveryStatus.OutOfBudget, [], false, 0, 0);
}
