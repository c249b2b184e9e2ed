namespace CascadeGraphDb.Benchmarks;

internal static class StartUp
{
    private const int Rounds = 21;

    public static async Task MeasureAsync(Bench bench)
    {
        var folder = Directory.CreateDirectory(bench.PathOf("empty")).FullName;
        Write("empty.csproj", """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""");
        Write("Program.cs", "return 0;");
        Write("votes.csv", "user,story,time\na,s,1\nb,s,2\nc,s,3\n");
        Write("fans.csv", "fan,friend\nb,a\nc,a\nc,b\n");
        await WholeRun.Of("dotnet", "build", folder, "-c", "Release", "-o", Path.Combine(folder, "built"), "--disable-build-servers");

        // In turns, so that a busy moment slows all three alike.
        List<WholeRun> empty = [], help = [], analyze = [];
        for (var round = 0; round < Rounds; round++)
        {
            empty.Add(await WholeRun.Of(Path.Combine(folder, "built", "empty")));
            help.Add(await WholeRun.OfTool("--help"));
            analyze.Add(await WholeRun.OfTool(["analyze", .. Bench.Files(folder), "--out", Path.Combine(folder, $"tables-{round}")]));
        }

        Compare("`--help`", help);
        Compare("A tiny `analyze`", analyze);

        void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);

        void Compare(string what, List<WholeRun> runs)
        {
            var (ours, floor) = (WholeRun.Median(runs).Seconds, WholeRun.Median(empty).Seconds);
            bench.AtMost($"{what}, against an empty .NET program", ours / floor, 3, $"{1000 * ours:F0} ms, {1000 * floor:F0} ms");
        }
    }
}
