using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal enum RunOutcome
{
    Succeeded,
    Failed,

    /// <summary>Another worker has the shard.</summary>
    Skipped,
}

/// <summary>How a run went.</summary>
internal sealed record RunReport(RunOutcome Outcome, string? Error, ComputeSummary? Computed = null);

/// <summary>
/// One load and compute. The graph is open only meanwhile, so others can use an embedded one between runs.
/// </summary>
internal sealed class WorkerRun(WorkerSettings settings, FileIntake intake, WorkerLog log)
{
    /// <summary>Throws only when it is stopped.</summary>
    public async Task<RunReport> RunAsync(CancellationToken stopping)
    {
        List<string> errors = [];
        try
        {
            Arrivals files = await intake.FindAsync(errors, stopping);
            return await settings.Target().UseAsync(store => WorkAsync(store, files, errors, stopping), stopping);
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

    private static string Sum(List<string> errors) =>
        errors is [var only] ? only : $"{errors[0]} (and {Words.Count(errors.Count - 1, "more error")})";

    private async Task<RunReport> WorkAsync(
        CascadeStore store, Arrivals files, List<string> errors, CancellationToken stopping)
    {
        try
        {
            await intake.LoadAsync(files, store, errors, stopping);
        }
        catch (Exception exception) when (
            !stopping.IsCancellationRequested && exception is not GraphException { Fault: GraphFault.Blocked })
        {
            await store.RecordFailureAsync(settings.Compute.Shard, exception.Message);
            throw;
        }

        errors.ForEach(log.LoadFailed);
        ComputeOptions options = settings.Compute with { EarlierError = errors is [] ? null : Sum(errors) };
        ComputeSummary computed = await store.ComputeAsync(options, stopping);
        foreach (string ignored in computed.Ignored.Describe())
        {
            log.Warning($"Passed over {ignored}.");
        }

        if (computed.StoriesWithVectorsOmitted > 0)
        {
            log.VectorsOmitted(computed.StoriesWithVectorsOmitted);
        }

        foreach (var (storyId, error) in computed.Failures)
        {
            log.StoryFailed(storyId, error);
            errors.Add($"Story '{storyId}': {error}");
        }

        return errors is [] ? new(RunOutcome.Succeeded, null, computed) : new(RunOutcome.Failed, Sum(errors), computed);
    }
}
