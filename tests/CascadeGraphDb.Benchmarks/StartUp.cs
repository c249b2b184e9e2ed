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
        var runs = await WholeRun.InTurns(
            Rounds,
            () => WholeRun.Of(Path.Combine(built, "empty")),
            () => bench.RunAsync("--help"),
            () => bench.RunAsync(analyze),
            () => WholeRun.Of(bench.PortableTool, analyze));
        string[] names =
        [
            "`--help`, against an empty .NET program", "A tiny `analyze`, likewise", "The same from a portable package",
        ];
        foreach (var (what, run) in names.Zip(runs[1..]))
        {
            var (ours, floor) = (1000 * run.Seconds, 1000 * runs[0].Seconds);
            bench.AtMost(what, ours / floor, 3, $"{ours:F0} ms, {floor:F0} ms");
        }

        void Write(string name, string text) => File.WriteAllText(Path.Combine(folder, name), text);
    }
}
