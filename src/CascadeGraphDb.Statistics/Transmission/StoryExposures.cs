namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A vote by a user whom a friend's vote had exposed.</summary>
/// <param name="User">The voter.</param>
/// <param name="Period">The index of the story's period that it fell in.</param>
/// <param name="Start">Where its delays start.</param>
/// <param name="Parents">How many delays it has.</param>
internal readonly record struct FanVote(int User, int Period, int Start, int Parents);

/// <summary>All that the estimate needs of one story. A tick is the finest step of the network's times.</summary>
/// <param name="Failures">The exposures that no vote followed.</param>
/// <param name="FanVotes">The votes that followed an exposure.</param>
/// <param name="Delays">For each active edge, the ticks from the friend's vote to the fan's.</param>
/// <param name="Periods">The story's life after its first instant, cut at every seed or every few.</param>
/// <param name="TiedLinks">The links between voters of one instant, other than the first.</param>
/// <param name="Curve">By number of voting friends, the users who had that many, and those who voted then.</param>
internal sealed record StoryExposures(
    Waits[] Failures,
    FanVote[] FanVotes,
    long[] Delays,
    SeedPeriod[] Periods,
    int TiedLinks,
    (int Exposed, int Votes)[] Curve)
{
    public long Exposures => (long)Failures.Sum(waits => waits.Count) + Delays.Length;

    /// <summary>The same, as if every exposure that failed had been watched for so many ticks.</summary>
    public StoryExposures WatchedFor(double ticks) =>
        this with { Failures = Array.ConvertAll(Failures, waits => waits with { Ticks = ticks }) };

    public ReadOnlySpan<long> DelaysOf(FanVote vote) => Delays.AsSpan(vote.Start, vote.Parents);
}
