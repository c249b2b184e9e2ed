using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Benchmarks;

/// <summary>A program run from start to end: its wall time, and its own process's CPU time and peak memory.</summary>
internal sealed record WholeRun(double Seconds, double CpuSeconds, double Megabytes, string Output)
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
        var (cpu, peak) = (0.0, 0L);
        while (!process.WaitForExit(TimeSpan.FromMilliseconds(100)))
        {
            var used = UsedBy(process);
            (cpu, peak) = (Math.Max(cpu, used.CpuSeconds), Math.Max(peak, used.Bytes));
        }

        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return process.ExitCode == 0
            ? new WholeRun(seconds, cpu, peak / 1e6, await output)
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

    private static (double CpuSeconds, long Bytes) UsedBy(Process process)
    {
        try
        {
            process.Refresh();
            return (process.TotalProcessorTime.TotalSeconds, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
        }
        catch (Exception exception) when (exception is InvalidOperationException or Win32Exception)
        {
            // It ended between the two calls.
            return default;
        }
    }
}
