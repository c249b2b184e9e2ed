namespace CascadeGraphDb.Statistics.Inference;

/// <summary>All that the likelihood needs of one story. A tick is the finest step of the network's times.</summary>
/// <param name="Failures">Exposures of fans who never voted.</param>
/// <param name="Starts">Where each fan vote's delays start, and where the last one's end.</param>
/// <param name="Delays">For each active edge, the ticks from the friend's vote to the fan's.</param>
/// <param name="Unprompted">For each fan vote, the chance of an unprompted vote in that tick.</param>
/// <param name="Curve">By number of voting friends, the users who had that many, and those who voted then.</param>
internal sealed record StoryExposures(
    long Failures, int[] Starts, long[] Delays, double[] Unprompted, (int Exposed, int Votes)[] Curve)
{
    public int FanVotes => Unprompted.Length;

    public long Exposures => Failures + Delays.Length;

    public ReadOnlySpan<long> DelaysOf(int fanVote) => Delays.AsSpan(Starts[fanVote]..Starts[fanVote + 1]);
}
