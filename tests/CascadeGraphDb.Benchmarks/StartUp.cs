namespace CascadeGraphDb.Benchmarks;

internal static class StartUp
{
    private const int Rounds = 21;

    public static async Task MeasureAsync(Bench bench)
    {
        var folder = Directory.CreateDirectory(bench.PathOf("empty")).FullName;
        Write("empty.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        Write("Program.cs", "return 0;");
        Write("votes.csv", "user,story,time\na,s,1\nb,s,2\nc,s,3\n");
        Write("fans.csv", "fan,friend\nb,a\nc,a\nc,b\n");
        var built = Path.Combine(folder, "built");
        await WholeRun.Of("dotnet", "build", folder, "-c", "Release", "-o", built, "--disable-build-servers");

        string[] analyze = ["analyze", .. Bench.Files(folder), "--out", Path.Combine(folder, "tables")];
        (string What, string Program, string[] Arguments, List<WholeRun> Runs)[] cases =
        [
            ("", Path.Combine(built, "empty"), [], []),
            ("`--help`, against an empty .NET program", WholeRun.Tool, ["--help"], []),
            ("A tiny `analyze`, likewise", WholeRun.Tool, analyze, []),
            ("`--help` from the portable package", WholeRun.PortableTool, ["--help"], []),
            ("A tiny `analyze` from the portable package", WholeRun.PortableTool, analyze, []),
        ];

        // In turns, so that a busy moment slows all alike.
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (_, program, arguments, runs) in cases)
            {
                runs.Add(await WholeRun.Of(program, arguments));
            }
        }

        var floor = 1000 * WholeRun.Median(cases[0].Runs).Seconds;
        foreach (var (what, _, _, runs) in cases[1..])
        {
            var ours = 1000 * WholeRun.Median(runs).Seconds;
            bench.AtMost(what, ours / floor, 3, $"{ours:F0} ms, {floor:F0} ms");
        }

        void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);
    }
}
