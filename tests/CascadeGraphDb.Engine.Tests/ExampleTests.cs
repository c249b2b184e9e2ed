namespace CascadeGraphDb.Engine.Tests;

public class ExampleTests
{
    [Fact]
    public void The_example_in_the_docs_is_this_code_and_gives_what_it_says()
    {
        var votes = new VoteLog();
        votes.Add(user: "a", story: "news", at: 1);
        votes.Add(user: "b", story: "news", at: 2);
        votes.Add(user: "c", story: "news", at: 3);
        var links = new LinkLog();
        links.Add(fan: "b", friend: "a");
        links.Add(fan: "c", friend: "a");
        links.Add(fan: "c", friend: "b");
        StoryResult news = new CascadeAnalyzer(new Network(votes, links)).Analyze(story: 0);
        string last = $"phi {news.Activations[^1].Phi}, tier {news.Activations[^1].Tier}"; // phi 0.75, tier 2

        string page = File.ReadAllText(Repository.PathOf("docs", "library.md"));
        var example = page.Split("```csharp\n")[^1].Split("```")[0];
        var source = File.ReadLines(Repository.PathOf("tests", "CascadeGraphDb.Engine.Tests", "ExampleTests.cs"));
        Assert.Contains(example, string.Join('\n', source.Select(line => line.Trim())), StringComparison.Ordinal);
        Assert.EndsWith($"// {last}\n", example, StringComparison.Ordinal);
    }
}
