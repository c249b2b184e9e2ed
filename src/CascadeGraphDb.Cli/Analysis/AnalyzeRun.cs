using System.Diagnostics;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>One pass from files to a folder of results, and the summary of it.</summary>
internal sealed class AnalyzeRun(CascadeOptions cascades, int threads, Terminal terminal, CancellationToken stop)
{
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly AnalysisTotals _totals = new();
    private readonly List<string> _files = [];
    private NetworkInput? _input;
    private TimeSpan _reading;
    private string? _command;

    public void WriteTables(string folder, Func<NetworkInput> read, WriteOptions options)
    {
        // Opened first, so that a folder that cannot be written is found before a long read.
        using var writer = new ResultWriter(folder, options);
        AddStories(writer, Read(read), result => result);
        writer.Commit();
        foreach (Table table in options.Tables)
        {
            _files.Add(options.FileNameOf(table));
        }
    }

    /// <summary>The input and its results, as files for <c>neo4j-admin database import</c>.</summary>
    public void WriteImport(string folder, Func<NetworkInput> read, InfluenceEdges influence)
    {
        Network network = Read(read);
        var import = new BulkImport(network, cascades, influence);
        var options = new WriteOptions { Tables = import.StoryTables, RawIds = true };
        using var writer = new ResultWriter(folder, options);
        AddStories(writer, network, import.RowsOf);
        foreach (Table table in import.NetworkTables)
        {
            writer.AddTable(table, sink => import.WriteRows(table, sink));
        }

        writer.Commit();
        _command = import.Command();
        ImportScript.Write(folder, import);
        _files.AddRange(import.NetworkTables.Concat(import.StoryTables).Select(options.FileNameOf));
        _files.Add(ImportScript.Name);
    }

    public void Report(string folder, bool json)
    {
        TimeSpan all = Stopwatch.GetElapsedTime(_start);
        _totals.Warn(terminal, _input!.Network, cascades);
        if (json)
        {
            PrintJson(all);
            return;
        }

        _totals.Print(terminal, cascades);
        string files = _command is null ? string.Join(", ", _files) : $"{_files.Count} files";
        terminal.Print(FormattableString.Invariant($"Wrote {files} to {folder} in {all.TotalSeconds:F2} s."));
        if (_command is not null)
        {
            terminal.Print(ImportScript.Advice);
            terminal.Print(_command);
        }
    }

    private Network Read(Func<NetworkInput> read)
    {
        _input = read();
        _reading = Stopwatch.GetElapsedTime(_start);
        return _input.Network;
    }

    private void AddStories(ResultWriter writer, Network network, Func<StoryResult, IStoryRows> rowsOf)
    {
        terminal.WithProgressAsync(show =>
        {
            writer.AddAll(network, cascades, threads, Count, stop);
            return Task.FromResult(_totals);

            IStoryRows Count(StoryResult result)
            {
                show("Analyzing stories", _totals.Add(result.Story), network.Counts.Stories);
                return rowsOf(result);
            }
        }).GetAwaiter().GetResult();
        stop.ThrowIfCancellationRequested();
    }

    private void PrintJson(TimeSpan all)
    {
        JsonObject summary = _totals.ToJson();
        summary["input"] = ReadingReport.ToJson(_input!);
        summary["files"] = Json.ArrayOf(_files);
        if (_command is not null)
        {
            summary["command"] = _command;
        }

        summary["seconds"] = new JsonObject
        {
            ["read"] = Math.Round(_reading.TotalSeconds, 3),
            ["analyzeAndWrite"] = Math.Round((all - _reading).TotalSeconds, 3),
            ["total"] = Math.Round(all.TotalSeconds, 3),
        };
        terminal.PrintJson(summary);
    }
}
