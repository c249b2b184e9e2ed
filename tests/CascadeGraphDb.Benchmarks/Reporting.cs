namespace CascadeGraphDb.Benchmarks;

/// <summary>The report against analyze, which reads the same files and computes the same cascades.</summary>
internal static class Reporting
{
    public static async Task MeasureAsync(Bench bench)
    {
        string[] files = Bench.Files(bench.Workload);
        string[] report = ["report", .. files, "--out", bench.PathOf("report.html")];
        var (analyzes, reports) = (new List<WholeRun>(), new List<WholeRun>());
        while (reports.Count < 3)
        {
            analyzes.Add(await WholeRun.OfTool(["analyze", .. files, "--out", bench.PathOf("report-tables")]));
            Directory.Delete(bench.PathOf("report-tables"), recursive: true);
            reports.Add(await WholeRun.OfTool([.. report, "--shuffles", "0"]));
        }

        var (analyze, plain) = (WholeRun.Median(analyzes), WholeRun.Median(reports));
        bench.AtMost(
            "`report` without its shuffles, against `analyze`",
            plain.Seconds / analyze.Seconds,
            2,
            $"{plain.Seconds:G3} s, {analyze.Seconds:G3} s");
        bench.Report("`report` with them", $"{await WholeRun.OfTool(report)}");
    }
}
