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
    public int[] Proven { get; private set; } = [];

    /// <summary>Null until the candidates are listed, and for good where there are too many.</summary>
    public int[]? Open { get; set; }

    /// <summary>Whether it has changed since the equations last looked at it.</summary>
    public bool IsUnchecked { get; set; } = true;

    /// <summary>What was open when other stories last heard of it, or null before they have.</summary>
    public int[]? Shared { get; set; }

    public bool IsUnshared => Shared != Open;

    /// <summary>How many of the proven parents have had this fan taken off their out-degrees.</summary>
    public int Counted { get; set; }

    /// <summary>What the last search found, which holds until the open candidates change.</summary>
    public SearchOutcome Search { get; set; } = SearchOutcome.None;

    public RecoveryStatus Status => Open is [] ? RecoveryStatus.Exact : Search.Status;

    /// <summary>Takes a verdict for each open candidate, and says whether any was settled.</summary>
    public bool Settle(ReadOnlySpan<Verdict> verdicts)
    {
        int stillOpen = verdicts.Count(Verdict.Open);
        if (stillOpen == verdicts.Length)
        {
            return false;
        }

        int[] open = stillOpen == 0 ? [] : new int[stillOpen], proven = Proven;
        int provenCount = proven.Length, openCount = 0;
        Array.Resize(ref proven, provenCount + verdicts.Count(Verdict.Parent));
        for (int index = 0; index < verdicts.Length; index++)
        {
            if (verdicts[index] == Verdict.Open)
            {
                open[openCount++] = Open![index];
            }
            else if (verdicts[index] == Verdict.Parent)
            {
                proven[provenCount++] = Open![index];
            }
        }

        (Open, Proven, IsUnchecked) = (open, proven, true);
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
