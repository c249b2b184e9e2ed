namespace CascadeGraphDb.Benchmarks;

/// <summary>Whole runs of the verbs that need no graph.</summary>
internal static class FileRuns
{
    public static async Task AnalyzeAsync(Bench bench)
    {
        var analyze = await MedianAnalyzeAsync(bench, bench.Workload);
        if (bench.Baseline is null)
        {
            bench.Report("`analyze`, all tables", $"{analyze}");
        }
        else
        {
            var files = Bench.Files(bench.Workload);
            var baseline = await WholeRun.Of(bench.Baseline, files[1], files[3], bench.PathOf("baseline"));
            bench.AtLeast(
                "`analyze`, all tables: speed against the baseline",
                baseline.Seconds / analyze.Seconds, 15, $"{analyze.Seconds:G3} s, {baseline.Seconds:G3} s");
            bench.AtMost(
                "Its peak memory against the baseline's",
                analyze.Megabytes / baseline.Megabytes, 0.5, $"{analyze.Megabytes:N0} MB, {baseline.Megabytes:N0} MB");
        }

        var fit = await WholeRun.OfTool(["fit", .. Bench.Files(bench.Workload)]);
        bench.AtMost(
            "`fit`, from the files to all 30 fits, against `analyze`",
            fit.Seconds / analyze.Seconds, 3, $"{fit.Seconds:G3} s");
    }

    public static async Task ScaleAsync(Bench bench)
    {
        var (one, ten) = (await MedianAnalyzeAsync(bench, bench.Generated(1)), await MedianAnalyzeAsync(bench,
            bench.Generated(10)));
        bench.AtMost(
            "`analyze` on ten times the stories and users",
            ten.Seconds / one.Seconds, 12, $"{ten.Seconds:G3} s, {one.Seconds:G3} s");
        bench.AtMost(
            "Its peak memory", ten.Megabytes / one.Megabytes, 10, $"{ten.Megabytes:N0} MB, {one.Megabytes:N0} MB");

        var output = bench.PathOf("tables");
        var written = Directory.GetFiles(output).Sum(file => new FileInfo(file).Length);
        var read = Directory.GetFiles(bench.Generated(10)).Sum(file => new FileInfo(file).Length);
        bench.Report("The bytes that it read and wrote", $"{read / 1e6:N0} MB, {written / 1e6:N0} MB");
        Directory.Delete(output, recursive: true);
    }

    private static async Task<WholeRun> MedianAnalyzeAsync(Bench bench, string workload)
    {
        List<WholeRun> runs = [];
        while (runs.Count < 3)
        {
            // Deleting the last run's tables is no part of this one.
            if (Directory.Exists(bench.PathOf("tables")))
            {
                Directory.Delete(bench.PathOf("tables"), recursive: true);
            }

            runs.Add(await WholeRun.OfTool(["analyze", .. Bench.Files(workload), "--out", bench.PathOf("tables")]));
        }

        return WholeRun.Median(runs);
    }
}
