namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// Whole runs on the embedded graph. Later runs are compared by their compute step, without opening and closing.
/// </summary>
internal static class SyncRuns
{
    public static async Task MeasureAsync(Bench bench)
    {
        string[] graph = ["--db", bench.PathOf("graph"), "--json"];
        var sync = await WholeRun.OfTool(["sync", .. Bench.Files(bench.Workload), .. graph]);
        var (first, waiting) = (sync.SecondsOf("compute"), sync.SecondsOf("database"));
        bench.AtMost(
            "`sync`, against its time waiting for the database",
            sync.Seconds / waiting, 1.15, $"{sync.Seconds:F0} s, {waiting:F0} s");
        bench.Report("Its load and its compute", $"{sync.SecondsOf("load"):F0} s, {first:F0} s");
        bench.AtMost("The tool's own process, against 1 GB", sync.Megabytes / 1000, 1, $"{sync.Megabytes:N0} MB");
        var largest = (int)sync.Json["largestRequestBytes"] / 1e6;
        bench.AtMost("Its largest request, against 8 MB", largest / 8, 1, $"{largest:F2} MB");

        var idle = (await WholeRun.OfTool(["compute", .. graph])).SecondsOf("compute");
        bench.AtMost("`compute` with nothing changed, against the first", idle / first, 0.02, $"{idle:G3} s");

        foreach (var count in new[] { 10, 100 })
        {
            var stories = File.ReadLines(Path.Combine(bench.Workload, "votes.csv")).Skip(1)
                .Select(line => line.Split(',')[1]).Distinct().Take(count);
            File.WriteAllLines(bench.PathOf("more.csv"), ["user,story,time",
                .. stories.Select(story => $"newcomer-{count},{story},1300000000")]);
            var run = await WholeRun.OfTool(["sync", "--votes", bench.PathOf("more.csv"), .. graph]);
            bench.Report(
                $"`compute` after a vote on each of {run.Json["storiesComputed"]} stories",
                $"{run.SecondsOf("compute"):G3} s, for {(long)run.Json["activations"]:N0} activations");
        }

        var verify = await WholeRun.OfTool(["compute", "--verify", "--cached-links", "500000", .. graph]);
        bench.Report(
            "`compute --verify`, with a cache of 500,000 links",
            $"{verify.SecondsOf("compute"):G3} s, {verify.Megabytes:N0} MB");
    }
}
