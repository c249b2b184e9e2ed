using System.ComponentModel;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Benchmarks;

/// <summary>Whole runs of the verbs that need no graph.</summary>
internal static class FileRuns
{
    private const int Rounds = 5;

    public static Task DescribeAsync(Bench bench)
    {
        var network = Bench.Read(bench.Workload);
        var stories = network.AnalyzeAll(new(), result => (
            result.Story.ActiveEdges,
            Members: result.Activations.Count,
            Components: result.Activations.Sum(voter => voter.Vector.Count)));
        bench.Report(
            "The workload",
            $"{network.Counts.Votes:N0} votes, {network.Counts.Links:N0} links, "
            + $"{stories.Sum(story => story.ActiveEdges):N0} active edges, "
            + $"{stories.Sum(story => story.Members):N0} activations, "
            + $"{stories.Sum(story => story.Components):N0} phi components, "
            + $"{stories.Max(story => story.Components):N0} of them in one story");
        return Task.CompletedTask;
    }

    public static async Task AnalyzeAsync(Bench bench)
    {
        var files = Bench.Files(bench.Workload);
        string[] report = ["report", .. files, "--out", bench.PathOf("report.html")];
        var runs = await WholeRun.InTurns(
            Rounds,
            () => AnalyzeAsync(bench, bench.Tool, bench.Workload),
            () => AnalyzeAsync(bench, bench.PortableTool, bench.Workload),
            () => AnalyzeAsync(bench, bench.Tool, bench.Workload, "--format", "parquet"),
            () => bench.RunAsync(["fit", .. files]),
            () => bench.RunAsync([.. report, "--shuffles", "0"]));
        var (analyze, portable, parquet, fit, plainReport) = (runs[0], runs[1], runs[2], runs[3], runs[4]);

        bench.Report("`analyze`, all tables", $"{analyze}");
        bench.Report("The same from a portable package", $"{portable}");
        await CompareAsync(bench, "`baseline.py`", Path.Combine(AppContext.BaseDirectory, "baseline.py"));
        if (bench.Baseline is not null)
        {
            await CompareAsync(bench, "`--baseline`", bench.Baseline);
        }

        AgainstAnalyze("`analyze --format parquet`", parquet, 1);
        AgainstAnalyze("`fit`, from the files to all 30 fits", fit, 3);
        AgainstAnalyze("`report` without its shuffles", plainReport, 2);
        bench.Report("`report` with them", $"{await bench.RunAsync(report)}");

        void AgainstAnalyze(string what, WholeRun run, double target) =>
            bench.AtMost($"{what}, against `analyze`", run.Seconds / analyze.Seconds, target, $"{run.Seconds:G3} s");
    }

    public static async Task ScaleAsync(Bench bench)
    {
        var runs = await WholeRun.InTurns(
            3,
            () => AnalyzeAsync(bench, bench.Tool, bench.Generated(1)),
            () => AnalyzeAsync(bench, bench.Tool, bench.Generated(10)));
        var (one, ten) = (runs[0], runs[1]);
        bench.AtMost(
            "`analyze` on ten times the stories and users",
            ten.Seconds / one.Seconds, 12, $"{ten.Seconds:G3} s, {one.Seconds:G3} s");
        bench.AtMost(
            "Its peak memory", ten.Megabytes / one.Megabytes, 10, $"{ten.Megabytes:N0} MB, {one.Megabytes:N0} MB");

        var written = Directory.GetFiles(bench.PathOf("tables")).Sum(file => new FileInfo(file).Length);
        var read = Directory.GetFiles(bench.Generated(10)).Sum(file => new FileInfo(file).Length);
        bench.Report("The bytes that it read and wrote", $"{read / 1e6:N0} MB, {written / 1e6:N0} MB");
        bench.Emptied("tables");
    }

    public static async Task ReconstructAsync(Bench bench)
    {
        await AnalyzeAsync(bench, bench.Tool, bench.Workload);
        string[] arguments = ["reconstruct", "--results", bench.PathOf("tables"), "--out", bench.PathOf("edges")];
        var runs = await WholeRun.InTurns(
            3, [() => Run(bench.Tool), .. bench.Before is null ? [] : new[] { () => Run(bench.Before) }]);
        bench.Report("`reconstruct`", $"{runs[0]}");
        if (runs is [var now, var before])
        {
            bench.AtLeast(
                "Its speed against `--before`, in CPU time",
                before.CpuSeconds / now.CpuSeconds, 5, $"{now.CpuSeconds:G3} s, {before.CpuSeconds:G3} s");
            bench.AtLeast("The same by the clock", before.Seconds / now.Seconds, 5, $"{before}");
        }

        Task<WholeRun> Run(string tool)
        {
            bench.Emptied("edges");
            return WholeRun.Of(tool, arguments);
        }
    }

    /// <summary>A machine's speed may drift during the baseline's minute, so analyze runs on both sides.</summary>
    private static async Task CompareAsync(Bench bench, string name, string program)
    {
        var files = Bench.Files(bench.Workload);
        List<WholeRun> ours = [await Ours(), await Ours(), await Ours()];
        WholeRun theirs;
        try
        {
            theirs = await WholeRun.Of(program, files[1], files[3], bench.Emptied("tables"));
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            bench.Report($"`analyze` against {name}", $"not measured: {exception.Message.Trim().Split('\n')[^1]}");
            return;
        }

        var analyze = WholeRun.Median([.. ours, await Ours(), await Ours()]);
        bench.AtLeast(
            $"`analyze`: its speed against {name}",
            theirs.Seconds / analyze.Seconds, 18, $"{analyze.Seconds:G3} s, {theirs.Seconds:G3} s");
        bench.AtMost(
            "Its peak memory, likewise",
            analyze.Megabytes / theirs.Megabytes, 0.5, $"{analyze.Megabytes:N0} MB, {theirs.Megabytes:N0} MB");

        Task<WholeRun> Ours() => AnalyzeAsync(bench, bench.Tool, bench.Workload);
    }

    private static Task<WholeRun> AnalyzeAsync(Bench bench, string tool, string workload, params string[] more) =>
        WholeRun.Of(tool, ["analyze", .. Bench.Files(workload), "--out", bench.Emptied("tables"), .. more]);
}
