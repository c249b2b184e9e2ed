using System.CommandLine;
using CascadeGraphDb.Benchmarks;

Dictionary<string, Func<Bench, Task>> sections = new()
{
    ["workload"] = FileRuns.DescribeAsync,
    ["start-up"] = StartUp.MeasureAsync,
    ["analyze"] = FileRuns.AnalyzeAsync,
    ["scale"] = FileRuns.ScaleAsync,
    ["reconstruct"] = FileRuns.ReconstructAsync,
    ["engine"] = EngineBenchmarks.MeasureAsync,
    ["stream"] = Streaming.MeasureAsync,
    ["sync"] = SyncRuns.MeasureAsync,
    ["numbers"] = NumberSpelling.MeasureAsync,
    ["bytes"] = BytesSent.MeasureAsync,
    ["live"] = VoteLatency.MeasureAsync,
    ["explore"] = Exploring.MeasureAsync,
    ["calibration"] = Calibration.MeasureAsync,
};

var chosen = new Argument<string[]>("sections") { Description = "What to measure. The default is all." };
chosen.AcceptOnlyFromAmong([.. sections.Keys]);
var workload = new Option<DirectoryInfo>("--workload")
{
    Description = "A folder with votes.csv and fans.csv, in place of the generated ones.",
};
var tenth = new Option<DirectoryInfo>("--tenth") { Description = "The like at a tenth of the size, for live." };
var baseline = new Option<string>("--baseline")
{
    Description = "A further program to compare analyze with. It is run as: PROGRAM VOTES FANS OUT_DIR.",
};
var before = new Option<string>("--before") { Description = "An earlier build of cascadegraph to compare with." };
var root = new RootCommand("Measures cascadegraph, and prints the table of docs/performance.md.")
{
    chosen, workload, tenth, baseline, before,
};
root.SetAction(async (parsed, _) =>
{
    using var bench = new Bench
    {
        Workload = parsed.GetValue(workload)?.FullName,
        Tenth = parsed.GetValue(tenth)?.FullName,
        Baseline = parsed.GetValue(baseline),
        Before = parsed.GetValue(before),
    };
    foreach (var name in parsed.GetValue(chosen) is [_, ..] names ? names : [.. sections.Keys])
    {
        await Console.Error.WriteLineAsync($"Measuring {name}...");
        await sections[name](bench);
    }

    bench.Print(Console.Out);
});
return await root.Parse(args).InvokeAsync();
