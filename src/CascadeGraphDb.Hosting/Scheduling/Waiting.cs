namespace CascadeGraphDb.Hosting;

internal static class Waiting
{
    private static readonly TimeSpan LongestStep = TimeSpan.FromMinutes(1);

    /// <summary>
    /// Looks at the clock now and then, because a timer misses a suspended machine or a corrected clock.
    /// </summary>
    public static async Task WaitUntilAsync(
        this TimeProvider time, DateTimeOffset moment, CancellationToken cancellation)
    {
        for (TimeSpan left; (left = moment - time.GetUtcNow()) > TimeSpan.Zero;)
        {
            double milliseconds = Math.Ceiling(Math.Min(left.TotalMilliseconds, LongestStep.TotalMilliseconds));
            await Task.Delay(TimeSpan.FromMilliseconds(milliseconds), time, cancellation);
        }
    }
}
