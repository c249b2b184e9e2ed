using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli.Tests;

/// <summary>Runs the commands in the manual, a page at a time, in a folder with the demo's files.</summary>
public class ManualTests
{
    private static readonly string[] AllPages =
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
    ];

    public static TheoryData<string> Pages => [.. AllPages.Where(page => Blocks(page, "sh").Any())];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Its_commands_run(string page)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The manual's commands are for a POSIX shell.");
        using var folder = new TempFolder();
        DemoFiles.Write(DemoSample.Create(), folder.Root);
        var script = "set -eo pipefail; unset ${!NEO4J_@}; PATH=\"$0:$PATH\"\n" + string.Concat(Blocks(page, "sh"));

        var output = await Shell.RunAsync(folder.Root, "bash", ["-c", script, AppContext.BaseDirectory]);

        Assert.NotEmpty(output);
    }

    [Fact]
    public void Commands_that_need_a_server_or_other_files_at_least_parse()
    {
        var root = Tool.Create(new Terminal(TextWriter.Null, TextWriter.Null));
        var examples = root.Subcommands.Cast<Verb>().ToDictionary(verb => verb.Name, verb => verb.Examples);
        var shown = AllPages.SelectMany(page => Blocks(page, "text"))
            .SelectMany(block => Regex.Matches(block.Replace("\\\n", ""), @"(?m)^cascadegraph ([^|<>\n]*)"))
            .Select(line => line.Groups[1].Value);

        Assert.All(examples.Values, Assert.NotEmpty);
        Assert.All(shown.Concat(examples.Values.SelectMany(lines => lines)), line =>
            Assert.Empty(root.Parse(line.Split(" <")[0].Split(" >")[0]).Errors));
    }

    [Fact]
    public void Its_links_lead_somewhere() => Assert.All(
        from page in AllPages
        from link in Regex.Matches(File.ReadAllText(Repository.PathOf(page)), @"\]\((?!http)([^)#]*)#?([^)]*)\)")
        let file = link.Groups[1].Length > 0 ? Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value) : page
        select (File: Repository.PathOf(file), Heading: link.Groups[2].Value),
        link => Assert.True(link.Heading is "" ? Path.Exists(link.File) : Anchors(link.File).Contains(link.Heading)));

    private static IEnumerable<string> Anchors(string file) =>
        File.ReadLines(file).Where(line => line.StartsWith('#'))
            .Select(line => Regex.Replace(line.ToLowerInvariant(), @"[^\w -]", "").Trim().Replace(' ', '-'));

    private static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(File.ReadAllText(Repository.PathOf(page)), $"(?s)```{language}\n(.*?)```")
            .Select(block => block.Groups[1].Value);
}
