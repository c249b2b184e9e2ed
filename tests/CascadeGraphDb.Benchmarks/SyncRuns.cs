namespace CascadeGraphDb.Benchmarks;

/// <summary>Whole commands on the embedded graph, each of which opens and closes it.</summary>
internal static class SyncRuns
{
    public static async Task MeasureAsync(Bench bench)
    {
        string[] graph = ["--db", bench.PathOf("graph"), "--json"];
        var sync = await bench.RunAsync(["sync", .. Bench.Files(bench.Workload), .. graph]);
        bench.Report("A first `sync`", $"{sync.Seconds:F0} s");
        if (bench.Before is not null)
        {
            var before = await WholeRun.Of(
                bench.Before, ["sync", .. Bench.Files(bench.Workload), "--db", bench.PathOf("earlier")]);
            bench.AtLeast("Its speed against `--before`", before.Seconds / sync.Seconds, 1.5, $"{before.Seconds:F0} s");
            bench.Emptied("earlier");
        }

        var (first, waiting) = (sync.SecondsOf("compute"), sync.SecondsOf("database"));
        bench.AtMost(
            "`sync`, against its time waiting for the database",
            sync.Seconds / waiting, 1.15, $"{sync.Seconds:F0} s, {waiting:F0} s");
        bench.Report("Its load and its compute", $"{sync.SecondsOf("load"):F0} s, {first:F0} s");
        bench.AtMost("The tool's own process, against 1 GB", sync.Megabytes / 1000, 1, $"{sync.Megabytes:N0} MB");
        var largest = (int)sync.Json["largestRequestBytes"] / 1e6;
        bench.AtMost("Its largest request, against 8 MB", largest / 8, 1, $"{largest:F2} MB");

        bench.Report("`compute` with nothing changed", Times(await bench.RunAsync(["compute", .. graph])));

        foreach (var count in new[] { 10, 100 })
        {
            var stories = File.ReadLines(Path.Combine(bench.Workload, "votes.csv")).Skip(1)
                .Select(line => line.Split(',')[1]).Distinct().Take(count);
            File.WriteAllLines(bench.PathOf("more.csv"), ["user,story,time",
                .. stories.Select(story => $"newcomer-{count},{story},1300000000")]);
            var run = await bench.RunAsync(["sync", "--votes", bench.PathOf("more.csv"), .. graph]);
            bench.Report($"`sync` of a vote on each of {run.Json["storiesComputed"]} stories", Times(run));
        }

        var verify = await bench.RunAsync(["compute", "--verify", "--cached-links", "500000", .. graph]);
        bench.Report("`compute --verify`, with a cache of 500,000 links", $"{Times(verify)}; {verify.Megabytes:N0} MB");
    }

    private static string Times(WholeRun run) =>
        $"{run.Seconds:G3} s, of which computing is {run.SecondsOf("compute"):G3} s";
}
