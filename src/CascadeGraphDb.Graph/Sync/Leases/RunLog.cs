using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>The last run on one shard, as its <c>CascadeRun</c> node records it.</summary>
/// <param name="Shard">The shard, as <c>I/N</c>.</param>
/// <param name="Status"><c>running</c>, <c>succeeded</c>, <c>failed</c> or <c>stopped</c>.</param>
/// <param name="Error">Why it failed.</param>
/// <param name="StartedAt">When it started.</param>
/// <param name="FinishedAt">When it ended, if it has.</param>
/// <param name="SucceededAt">When a run on this shard last succeeded.</param>
/// <param name="StoriesComputed">The stories whose results it wrote.</param>
/// <param name="StoriesUnchanged">The stories that it left as they were.</param>
/// <param name="StoriesFailed">The stories that it could not compute.</param>
/// <param name="Backlog">The stories that it found changed and did not finish.</param>
public sealed record RunRecord(
    string Shard,
    string Status,
    string? Error,
    DateTime? StartedAt,
    DateTime? FinishedAt,
    DateTime? SucceededAt,
    int StoriesComputed,
    int StoriesUnchanged,
    int StoriesFailed,
    int Backlog);

/// <summary>Keeps the record of one run in the graph.</summary>
internal sealed class RunLog(Session session, Shard shard)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private readonly string _startedAt = Now(session);

    public static async Task<RunRecord[]> ReadAsync(Session session, CancellationToken cancellation) =>
        [.. (await session.RunAsync("sync/runs/list", null, cancellation)).Select(row => new RunRecord(
            $"{row[0]}", $"{row[1]}", row[2] as string, Time(row[3]), Time(row[4]), Time(row[5]),
            Values.Whole(row[6]), Values.Whole(row[7]), Values.Whole(row[8]), Values.Whole(row[9])))];

    public Task StartAsync(CancellationToken cancellation) => WriteAsync("running", null, null, 0, cancellation);

    public Task FinishAsync(ComputeSummary summary, string? error, CancellationToken cancellation)
    {
        error ??= summary.Failures is [var first, ..] ? $"Story '{first.StoryId}': {first.Error}" : null;
        return WriteAsync(error is null ? "succeeded" : "failed", error, summary, 0, cancellation);
    }

    /// <summary>Does its best: what ended the run may well keep this from the graph too.</summary>
    public async Task AbandonAsync(string? error, ComputeSummary? summary, int backlog)
    {
        using var patience = new CancellationTokenSource(Patience);
        await WriteAsync(error is null ? "stopped" : "failed", error, summary, backlog, patience.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static string Now(Session session) => Instant.Format(Instant.From(session.Options.Time.GetUtcNow()));

    private static DateTime? Time(object? text) =>
        StoredTimes.ParseIso($"{text}") is { } at ? Instant.ToDateTime(at) : null;

    private async Task WriteAsync(
        string status, string? error, ComputeSummary? summary, int backlog, CancellationToken cancellation)
    {
        var record = new Values
        {
            ["shard"] = shard.ToString(),
            ["status"] = status,
            ["error"] = error,
            ["startedAt"] = _startedAt,
            ["finishedAt"] = status == "running" ? null : Now(session),
            ["storiesComputed"] = summary?.StoriesComputed ?? 0,
            ["storiesUnchanged"] = summary?.StoriesUnchanged ?? 0,
            ["storiesFailed"] = summary?.Failures.Count ?? 0,
            ["backlog"] = backlog + (summary?.Failures.Count ?? 0),
        };
        await session.RunAsync("sync/runs/record", record, cancellation, urgent: true);
    }
}
