namespace CascadeGraphDb.Cli.Tests;

/// <summary>The ways into and out of a graph: load, the bulk import's script, and export.</summary>
public sealed class StoreVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("load")]
    [InlineData("sync")]
    public async Task Replace_makes_the_files_the_truth(string verb)
    {
        string[] db = ["--db", _folder.PathOf("db")];
        var wrong = _folder.Write("wrong.csv", "user,story,time\na,s,1\nb,s,2\nc,s,3\n");
        var right = _folder.Write("right.csv", "user,story,time\na,s,5\nb,s,2\n");
        (await Run.Of([verb, "--votes", wrong, .. db])).Succeeded();

        var loaded = (await Run.Of([verb, "--votes", right, "--replace", "--json", .. db])).Json["loaded"];

        Assert.Equal((1, 1), ((int)loaded["votesCorrected"], (int)loaded["votesRemoved"]));
    }

    [Theory]
    [InlineData("", "neo4j", ".csv")]
    [InlineData("--overwrite-destination", "neo4j", "--overwrite-destination")]
    [InlineData("other|--report-file=a b", "other", "--report-file=a b")]
    public async Task The_import_script_takes_a_database_and_more_arguments(string given, string database, string last)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("It needs a POSIX shell.");
            return;
        }

        var (votes, fans) = Networks.PaperFigures().WriteCsv(_folder);
        var folder = _folder.PathOf("my import");
        var run = await Run.Of(
            "analyze", "--votes", votes, "--fans", fans, "--format", "neo4j-import", "--out", folder);
        var admin = _folder.Write("bin/neo4j-admin", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        File.SetUnixFileMode(admin, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var path = $"PATH={_folder.PathOf("bin")}:{Environment.GetEnvironmentVariable("PATH")}";

        string[] more = given.Split('|', StringSplitOptions.RemoveEmptyEntries);
        var printed = await Shell.RunAsync(_folder.Root, "env", [path, "my import/import.sh", .. more]);
        var sent = printed.TrimEnd().Split('\n');

        Assert.Contains("add --overwrite-destination", run.Succeeded().Out, StringComparison.Ordinal);
        Assert.Equal(["database", "import", "full", database], sent[..4]);
        Assert.EndsWith(last, sent[^1], StringComparison.Ordinal);
        Assert.Equal(more.Contains("--overwrite-destination"), sent.Contains("--overwrite-destination"));
        Assert.All(
            sent.Where(word => word.EndsWith(".csv", StringComparison.Ordinal)).Select(file => file.Split('=')[2]),
            file => Assert.True(file.StartsWith("./", StringComparison.Ordinal) && File.Exists($"{folder}/{file}")));
    }

    [Theory]
    [InlineData("--out", "x.png")]
    [InlineData("--out", "x.SVG")]
    [InlineData("--format", "pdf")]
    public async Task Export_says_where_pictures_come_from(string option, string value) =>
        (await Run.Of("export", "--story", "1", option, value)).Refused("report --story 1", "--plots", ".gexf");
}
