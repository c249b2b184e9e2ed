using System.Diagnostics;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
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
    private CascadeOptions _used = new();
    private GraphTraffic _traffic;
    private TimeSpan _lastStep;

    /// <summary>Reads all the files before it opens the graph, so that bad input changes nothing.</summary>
    public static async Task<int> RunAsync(
        GraphTarget target,
        Func<NetworkInput>? read,
        ComputeOptions? compute,
        bool json,
        Terminal terminal,
        CancellationToken cancellation,
        LoadOptions? load = null)
    {
        var run = new SyncRun();
        run._input = read?.Invoke();
        run.EndStep("read");
        run._traffic = await target.UseAsync(
            terminal, store => run.WorkAsync(store, load ?? new(), compute, cancellation), cancellation);
        run.EndStep("close");
        if (run._computed is not null)
        {
            SyncReport.Warn(terminal, run._computed, run._input?.Network, run._used);
        }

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

    private async Task<GraphTraffic> WorkAsync(
        CascadeStore store, LoadOptions load, ComputeOptions? compute, CancellationToken cancellation)
    {
        EndStep("open");
        if (_input is not null)
        {
            _loaded = await store.LoadAsync(_input.Network, load, cancellation);
            EndStep("load");
        }

        if (compute is not null)
        {
            _computed = await store.ComputeAsync(compute, cancellation);
            _used = store.LastOptions ?? compute.Cascades;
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

    private void Print(Terminal terminal, GraphTarget target)
    {
        if (_loaded is not null)
        {
            terminal.Print(SyncReport.Describe(_loaded, target));
        }

        if (_computed is not null)
        {
            terminal.Print(SyncReport.Describe(_computed));
        }

        if (_computed?.Upgrade is { } upgrade)
        {
            terminal.Print(upgrade);
        }

        terminal.Print($"Took {_lastStep.TotalSeconds:F1} s.");
    }

    private JsonObject ToJson()
    {
        JsonObject summary = _computed is null ? [] : Json.From(_computed).AsObject();
        if (_computed is not null)
        {
            summary.Insert(2, "storiesFailed", _computed.Failures.Count);
            summary.Remove("wasIdle");
        }

        if (_input is not null)
        {
            summary["input"] = ReadingReport.ToJson(_input);
            summary["loaded"] = Json.From(_loaded);
        }

        summary["statements"] = _traffic.Statements;
        summary["largestRequestBytes"] = _traffic.LargestRequestBytes;
        _seconds["database"] = Math.Round(_traffic.Waiting.TotalSeconds + (double)_seconds["close"]!, 3);
        _seconds["total"] = Math.Round(_lastStep.TotalSeconds, 3);
        summary["seconds"] = _seconds;
        return summary;
    }
}
