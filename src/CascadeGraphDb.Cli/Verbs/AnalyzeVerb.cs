using System.CommandLine;
using System.Diagnostics;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>From files to the result tables, with no database.</summary>
internal sealed class AnalyzeVerb : Verb
{
    private readonly InputOptions _input;
    private readonly OutputOptions _output;
    private readonly EngineOptions _engine;
    private readonly Option<bool> _json;

    public AnalyzeVerb()
        : base(
            "analyze",
            "Write the result tables straight from files, with no database.",
            "analyze --votes votes.csv --fans fans.csv --out results",
            "analyze --votes digg_votes.zip --fans digg_friends.zip --out results --format parquet")
    {
        _input = new InputOptions(this);
        _output = new OutputOptions(this);
        _engine = new EngineOptions(this);
        _json = this.AddJsonFlag();
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        _input.Require(args);
        CascadeOptions cascades = _engine.Read(args);
        int threads = _engine.Threads(args);
        WriteOptions tables = _output.WriteOptions(args);
        _output.RefuseToReplace(args, _input.Files(args));

        // Opened first, so that a folder that cannot be written is found before a long read.
        long start = Stopwatch.GetTimestamp();
        using var writer = new ResultWriter(_output.Folder(args), tables);
        NetworkInput input = _input.Read(args, terminal, cancellation);
        TimeSpan reading = Stopwatch.GetElapsedTime(start);

        var totals = new AnalysisTotals();
        terminal.WithProgressAsync(show =>
        {
            writer.AddAll(input.Network, cascades, threads, Count, cancellation);
            return Task.FromResult(totals);

            StoryResult Count(StoryResult result)
            {
                show("Analyzing stories", totals.Add(result.Story), input.Network.Counts.Stories);
                return result;
            }
        }).GetAwaiter().GetResult();
        cancellation.ThrowIfCancellationRequested();
        writer.Commit();
        TimeSpan all = Stopwatch.GetElapsedTime(start);

        totals.WarnOfOmittedVectors(terminal, cascades);
        List<string> files = [];
        foreach (var table in tables.Tables)
        {
            files.Add(tables.FileNameOf(table));
        }

        if (args.GetValue(_json))
        {
            PrintJson(terminal, totals, input, files, reading, all);
        }
        else
        {
            totals.Print(terminal, cascades);
            terminal.Print(FormattableString.Invariant(
                $"Wrote {string.Join(", ", files)} to {_output.Folder(args)} in {all.TotalSeconds:F2} s."));
        }

        return Task.FromResult(ExitCode.Done);
    }

    private static void PrintJson(
        Terminal terminal,
        AnalysisTotals totals,
        NetworkInput input,
        List<string> files,
        TimeSpan reading,
        TimeSpan all)
    {
        JsonObject summary = totals.ToJson();
        summary["input"] = InputOptions.ToJson(input);
        summary["files"] = ReadingReport.ToJson(files);
        summary["seconds"] = new JsonObject
        {
            ["read"] = Math.Round(reading.TotalSeconds, 3),
            ["analyzeAndWrite"] = Math.Round((all - reading).TotalSeconds, 3),
            ["total"] = Math.Round(all.TotalSeconds, 3),
        };
        terminal.PrintJson(summary);
    }
}
