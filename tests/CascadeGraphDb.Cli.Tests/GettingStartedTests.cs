using System.Text.RegularExpressions;

namespace CascadeGraphDb.Cli.Tests;

public class GettingStartedTests
{
    [Fact]
    public async Task The_story_worked_by_hand_is_what_the_tool_gives_and_the_picture_shows()
    {
        using var folder = new TempFolder();
        var page = File.ReadAllText(Repository.PathOf("docs", "getting-started.md"));
        var picture = File.ReadAllText(Repository.PathOf("docs", "images", "seven-voters.svg"));
        var files = Regex.Matches(page, @"(?m)^printf \S+ (.*) > (\S+)$")
            .Select(line => folder.Write(line.Groups[2].Value, line.Groups[1].Value.Replace(' ', '\n'))).ToList();

        (await Run.Of("analyze", "--votes", files[0], "--fans", files[1], "--out", folder.PathOf("out"))).Succeeded();

        var rows = File.ReadLines(folder.PathOf("out", "activations.csv")).Select(line => line.Split(',')).ToList();
        var (phi, tier) = (rows[0].IndexOf("phi"), rows[0].IndexOf("tier"));
        Assert.Equal(
            rows.Skip(1).Select(row => $"{row[1]} {row[phi]} {row[tier]}"),
            Regex.Matches(page, @"(?m)^\| ([A-G]) \|.*\| (\S+) \| (\d) \|$").Select(row => row.Result("$1 $2 $3")));
        Assert.Equal(
            rows.Skip(1).Select(row => row[phi]),
            Regex.Matches(picture, ">phi (.*?)<").Select(label => label.Groups[1].Value));
    }
}
