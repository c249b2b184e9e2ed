using System.Runtime.InteropServices;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Benchmarks;

/// <summary>One run of the benchmarks: its scratch folder, its workload and its table.</summary>
internal sealed class Bench(string? givenWorkload, string? baseline, string? before) : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("cascadegraph-bench-").FullName;
    private readonly List<string> _rows = [];

    public string? Baseline => baseline;

    /// <summary>An earlier build of the tool to compare with, if one was given.</summary>
    public string? Before => before;

    /// <summary>A folder with votes.csv and fans.csv.</summary>
    public string Workload => field ??= givenWorkload ?? Generated(scale: 1);

    public static string[] Files(string folder) =>
        ["--votes", Path.Combine(folder, "votes.csv"), "--fans", Path.Combine(folder, "fans.csv")];

    public Network ReadWorkload()
    {
        var paths = Files(Workload);
        var files = new InputFiles { Votes = [paths[1]], Fans = [paths[3]] };
        return NetworkReader.Read(files, new()).Network;
    }

    public string PathOf(string name) => Path.Combine(_folder, name);

    public string Generated(int scale)
    {
        var folder = PathOf($"workload-{scale}");
        if (!Directory.Exists(folder))
        {
            Workloads.WriteNewsSite(Directory.CreateDirectory(folder).FullName, scale);
        }

        return folder;
    }

    public void Report(string what, string measured) => Add($"| {what} | {measured} | | |");

    public void AtLeast(string what, double ratio, double target, string measured) =>
        Judge(what, measured, ratio, $"at least {target}", ratio >= target);

    public void AtMost(string what, double ratio, double target, string measured) =>
        Judge(what, measured, ratio, $"at most {target}", ratio <= target);

    public void Print(TextWriter output)
    {
        var (runtime, platform) = (RuntimeInformation.FrameworkDescription, RuntimeInformation.RuntimeIdentifier);
        output.WriteLine($"{runtime}, {platform}, {Environment.ProcessorCount} cores\n");
        output.WriteLine("| What | Measured | Ratio | Target |\n|---|---|---|---|");
        _rows.ForEach(output.WriteLine);
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    private void Judge(string what, string measured, double ratio, string target, bool met) =>
        Add($"| {what} | {measured} | {ratio:G3} | {target}{(met ? "" : ": **missed**")} |");

    private void Add(string row)
    {
        Console.Error.WriteLine(row);
        _rows.Add(row);
    }
}
