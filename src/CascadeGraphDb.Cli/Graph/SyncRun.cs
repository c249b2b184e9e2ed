using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>A load, a compute, or one after the other, and the summary of it.</summary>
internal sealed class SyncRun
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly JsonObject _seconds = [];
    private NetworkInput? _input;
    private LoadSummary? _loaded;
    private ComputeSummary? _computed;
    private GraphTraffic _traffic;
    private TimeSpan _lastStep;

    /// <summary>Reads all the files before it opens the graph, so that bad input changes nothing.</summary>
    public static async Task<int> RunAsync(
        GraphTarget target, Func<NetworkInput>? read, ComputeOptions? compute, bool json, Terminal terminal, CancellationToken cancellation)
    {
        var run = new SyncRun();
        run._input = read?.Invoke();
        run.EndStep("read");
        run._traffic = await target.UseAsync(terminal, store => run.WorkAsync(store, compute, cancellation), cancellation);
        run.EndStep("close");
        run.Warn(terminal);
        if (json)
        {
            terminal.PrintJson(run.ToJson());
        }
        else
        {
            run.Print(terminal, target);
        }

        return run._computed?.Failures.Count > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    private async Task<GraphTraffic> WorkAsync(CascadeStore store, ComputeOptions? compute, CancellationToken cancellation)
    {
        EndStep("open");
        if (_input is not null)
        {
            _loaded = await store.LoadAsync(_input.Network, cancellation);
            EndStep("load");
        }

        if (compute is not null)
        {
            _computed = await store.ComputeAsync(compute, cancellation);
            EndStep("compute");
        }

        return store.Traffic;
    }

    private void EndStep(string name)
    {
        TimeSpan now = Stopwatch.GetElapsedTime(_start);
        _seconds[name] = Math.Round((now - _lastStep).TotalSeconds, 3);
        _lastStep = now;
    }

    private void Warn(Terminal terminal)
    {
        if (_computed is null)
        {
            return;
        }

        foreach (string ignored in _computed.Ignored.Describe())
        {
            terminal.Say($"warning: Passed over {ignored}.");
        }

        if (_computed.StoriesWithVectorsOmitted > 0)
        {
            terminal.Say($"warning: Stories that got their totals only: {_computed.StoriesWithVectorsOmitted}. --max-phi-components allows more.");
        }

        if (_computed is { StoriesComputed: 0, StoriesUnchanged: 0, StoriesDeleted: 0, Failures: [] })
        {
            terminal.Say("warning: No stories were found. In a graph with its own names, give --story-label and the like.");
        }

        foreach (StoryFailure failure in _computed.Failures)
        {
            terminal.Say($"error: Story '{failure.StoryId}' failed: {failure.Error}");
        }
    }

    private void Print(Terminal terminal, GraphTarget target)
    {
        if (_loaded is var (votesAdded, votesMoved, linksAdded, linksUpdated))
        {
            terminal.Print($"Loaded {votesAdded:N0} new votes and {linksAdded:N0} new links into {target}."
                + (votesMoved + linksUpdated > 0 ? $" Votes moved earlier: {votesMoved:N0}. Links updated: {linksUpdated:N0}." : ""));
        }

        if (_computed is not null)
        {
            terminal.Print($"Stories: {_computed.StoriesComputed:N0} computed, {_computed.StoriesUnchanged:N0} unchanged"
                + (_computed.StoriesDeleted > 0 ? $", {_computed.StoriesDeleted:N0} deleted" : "")
                + (_computed.Failures.Count > 0 ? $", {_computed.Failures.Count:N0} failed" : "")
                + $". Wrote {_computed.Cascades:N0} cascades and {_computed.Activations:N0} activations.");
        }

        terminal.Print($"Took {_lastStep.TotalSeconds:F1} s.");
    }

    private JsonObject ToJson()
    {
        JsonObject summary = _computed is null ? [] : JsonSerializer.SerializeToNode(_computed, Json.Options)!.AsObject();
        if (_computed is not null)
        {
            summary.Insert(2, "storiesFailed", _computed.Failures.Count);
        }

        if (_input is not null)
        {
            summary["input"] = InputOptions.ToJson(_input);
            summary["loaded"] = JsonSerializer.SerializeToNode(_loaded, Json.Options);
        }

        summary["statements"] = _traffic.Statements;
        summary["largestRequestBytes"] = _traffic.LargestRequestBytes;
        _seconds["database"] = Math.Round(_traffic.Waiting.TotalSeconds + (double)_seconds["close"]!, 3);
        _seconds["total"] = Math.Round(_lastStep.TotalSeconds, 3);
        summary["seconds"] = _seconds;
        return summary;
    }
}
