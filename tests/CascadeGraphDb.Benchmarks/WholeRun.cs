using System.Diagnostics;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Benchmarks;

/// <summary>A program run from start to end: its wall time, and the peak memory of its own process.</summary>
internal sealed record WholeRun(double Seconds, double Megabytes, string Output)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public static async Task<WholeRun> Of(string program, params string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(100)))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return process.ExitCode == 0
            ? new WholeRun(seconds, peak / 1e6, await output)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} failed: {await error}{await output}");
    }

    /// <summary>Each one's median. They take turns, so that a busy moment slows all alike.</summary>
    public static async Task<WholeRun[]> InTurns(int rounds, params Func<Task<WholeRun>>[] programs)
    {
        var runs = Array.ConvertAll(programs, _ => new List<WholeRun>());
        for (var turn = 0; turn < rounds * programs.Length; turn++)
        {
            runs[turn % programs.Length].Add(await programs[turn % programs.Length]());
        }

        return Array.ConvertAll(runs, Median);
    }

    public static WholeRun Median(IEnumerable<WholeRun> runs) =>
        runs.OrderBy(run => run.Seconds).ElementAt(runs.Count() / 2);

    public double SecondsOf(string step) => (double)Json["seconds"][step];

    public override string ToString() => $"{Seconds:G3} s, {Megabytes:N0} MB";

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            // It ended between the two calls.
            return 0;
        }
    }
}
