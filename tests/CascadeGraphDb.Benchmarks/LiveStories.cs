namespace CascadeGraphDb.Benchmarks;

/// <summary>What results cost to send, and how soon a vote has its result.</summary>
internal static class LiveStories
{
    public static async Task MeasureAsync(Bench bench)
    {
        await BytesSent.MeasureAsync(bench, bench.ReadWorkload());
        await VoteLatency.MeasureAsync(bench, bench.ReadWorkload());
    }
}
