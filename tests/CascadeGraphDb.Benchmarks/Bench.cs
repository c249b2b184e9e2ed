using System.Runtime.InteropServices;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Benchmarks;

/// <summary>One run of the benchmarks: its scratch folder, its tool, its workloads and its table.</summary>
internal sealed class Bench : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("cascadegraph-bench-").FullName;
    private readonly List<string> _rows = [];

    /// <summary>The tool, installed as the README says.</summary>
    public string Tool => field ??= InstallAsync(precompiled: true).GetAwaiter().GetResult();

    /// <summary>The tool from a package for any machine, with nothing precompiled.</summary>
    public string PortableTool => field ??= InstallAsync(precompiled: false).GetAwaiter().GetResult();

    /// <summary>A further program to compare analyze with, if one was given.</summary>
    public string? Baseline { get; init; }

    /// <summary>An earlier build of the tool to compare with, if one was given.</summary>
    public string? Before { get; init; }

    /// <summary>A folder with votes.csv and fans.csv.</summary>
    public string Workload { get => field ??= Generated(scale: 1); init; }

    /// <summary>The like at a tenth of the size.</summary>
    public string Tenth { get => field ??= Generated(scale: 0.1); init; }

    public static string[] Files(string folder) =>
        ["--votes", Path.Combine(folder, "votes.csv"), "--fans", Path.Combine(folder, "fans.csv")];

    public static Network Read(string folder)
    {
        var paths = Files(folder);
        var files = new InputFiles { Votes = [paths[1]], Fans = [paths[3]] };
        return NetworkReader.Read(files, new()).Network;
    }

    public string PathOf(string name) => Path.Combine(_folder, name);

    /// <summary>Deletes what an earlier run left there, since that is no part of the next.</summary>
    public string Emptied(string name)
    {
        if (Directory.Exists(PathOf(name)))
        {
            Directory.Delete(PathOf(name), recursive: true);
        }

        return PathOf(name);
    }

    public string Generated(double scale)
    {
        var folder = PathOf($"workload-{scale}");
        if (!Directory.Exists(folder))
        {
            NewsSite.Write(Directory.CreateDirectory(folder).FullName, scale);
        }

        return folder;
    }

    public Task<WholeRun> RunAsync(params string[] arguments) => WholeRun.Of(Tool, arguments);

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

    private async Task<string> InstallAsync(bool precompiled)
    {
        var project = Path.GetFullPath("../../../../../src/CascadeGraphDb.Cli", AppContext.BaseDirectory);
        var (packages, installed) = (Emptied("packages"), PathOf(precompiled ? "precompiled" : "portable"));
        string[] switches = [$"-p:ForThisMachine={precompiled}", "--disable-build-servers"];
        await WholeRun.Of("dotnet", ["pack", project, "--output", packages, .. switches]);
        await WholeRun.Of(
            "dotnet", "tool", "install", "CascadeGraphDb.Cli", "--source", packages, "--tool-path", installed);
        return Path.Combine(installed, "cascadegraph");
    }

    private void Judge(string what, string measured, double ratio, string target, bool met) =>
        Add($"| {what} | {measured} | {ratio:G3} | {target}{(met ? "" : ": **missed**")} |");

    private void Add(string row)
    {
        Console.Error.WriteLine(row);
        _rows.Add(row);
    }
}
