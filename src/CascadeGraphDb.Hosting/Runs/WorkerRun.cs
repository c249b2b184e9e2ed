using System.Diagnostics;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Hosting;

/// <summary>How a run or a poll went.</summary>
/// <param name="Outcome">Its outcome.</param>
/// <param name="Error">Why it failed or was skipped.</param>
/// <param name="Computed">Null if it did not get to the end of its compute.</param>
/// <param name="WasIdle">Whether it was a poll that found nothing to do.</param>
internal sealed record RunReport(
    RunOutcome Outcome, string? Error, ComputeSummary? Computed = null, bool WasIdle = false);

/// <summary>One load and compute, in full or as a poll. Either throws only when it is stopped.</summary>
internal sealed class WorkerRun(
    CascadeGraphOptions options, GraphAccess graph, FileIntake intake, WorkerLog log, TimeProvider time)
{
    private readonly ComputeOptions _compute =
        options.Compute with { Cache = options.Compute.Cache ?? new(options.Compute.CachedLinks) };

    public Task<RunReport> RunAsync(CancellationToken stopping) => AttemptAsync(isPoll: false, stopping);

    public Task<RunReport> PollAsync(CancellationToken stopping) => AttemptAsync(isPoll: true, stopping);

    private static string Sum(List<string> errors) => errors.Count switch
    {
        1 => errors[0],
        2 => $"{errors[0]} (and 1 more error)",
        var count => $"{errors[0]} (and {count - 1} more errors)",
    };

    private async Task<RunReport> AttemptAsync(bool isPoll, CancellationToken stopping)
    {
        List<string> errors = [];
        try
        {
            Arrivals files = isPoll ? intake.FindSettled() : await intake.FindAsync(errors, stopping);
            return await graph.UseAsync(
                async store =>
                {
                    await UpdateInputAsync(store, files, isPoll, errors, stopping);
                    return await ComputeAsync(store, isPoll, errors, stopping);
                },
                stopping);
        }
        catch (Exception exception) when (!stopping.IsCancellationRequested)
        {
            if (exception is not (InputException or GraphException or IOException or UnauthorizedAccessException))
            {
                log.Fault(exception);
            }

            bool isStandingBy = errors is [] && exception is GraphException { Fault: GraphFault.LeaseHeld };
            return new(isStandingBy ? RunOutcome.Skipped : RunOutcome.Failed, Sum([exception.Message, .. errors]));
        }
    }

    private async Task UpdateInputAsync(
        CascadeStore store, Arrivals files, bool isPoll, List<string> errors, CancellationToken stopping)
    {
        using Activity? span = RunMonitor.Traces.StartActivity("load");
        DateTime? oldest = time.GetUtcNow().UtcDateTime - options.Keep;
        try
        {
            // Into an empty graph everything is loaded, since an old file may begin a story that a newer one continues.
            var loading = new LoadOptions { ExpiredBefore = store.IsInstalled ? oldest : null };
            await intake.LoadAsync(files, store, loading, errors, stopping);
            if (!isPoll && oldest is { } before
                && await store.ExpireAsync(before, _compute.Shard, stopping) is { Stories: > 0 } expired)
            {
                log.StoriesExpired(expired.Stories, expired.Votes, before);
            }
        }
        catch (Exception exception) when (
            !stopping.IsCancellationRequested && exception is not GraphException { Fault: GraphFault.Blocked })
        {
            await store.RecordFailureAsync(_compute.Shard, exception.Message);
            throw;
        }

        errors.ForEach(log.LoadFailed);
    }

    private async Task<RunReport> ComputeAsync(
        CascadeStore store, bool isPoll, List<string> errors, CancellationToken stopping)
    {
        using Activity? span = RunMonitor.Traces.StartActivity("compute");
        ComputeOptions compute = isPoll ? _compute with { Poll = true, Verify = false, All = false } : _compute;
        ComputeSummary computed =
            await store.ComputeAsync(compute with { EarlierError = errors is [] ? null : Sum(errors) }, stopping);
        Remark(computed);
        foreach (var (storyId, error) in computed.Failures)
        {
            log.StoryFailed(storyId, error);
            errors.Add($"Story '{storyId}': {error}");
        }

        return errors is []
            ? new(RunOutcome.Succeeded, null, computed, computed.WasIdle)
            : new(RunOutcome.Failed, Sum(errors), computed);
    }

    private void Remark(ComputeSummary computed)
    {
        if (computed.Upgrade is { } reason)
        {
            log.Notice(reason);
        }

        foreach (string warning in computed.Warnings())
        {
            // This one has an event of its own.
            if (warning.Contains(nameof(CascadeOptions.MaxPhiComponents), StringComparison.Ordinal))
            {
                log.VectorsOmitted(computed.StoriesWithVectorsOmitted);
            }
            else
            {
                log.Warning(warning);
            }
        }

        if (computed.HasNoActiveEdge)
        {
            log.Warning(NoActiveEdges.Warning(null, _compute.Cascades));
        }
    }
}
