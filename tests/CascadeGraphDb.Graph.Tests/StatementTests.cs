namespace CascadeGraphDb.Graph.Tests;

public class StatementTests
{
    private static readonly GraphMapping Odd = new()
    {
        UserLabel = "Per`son) DETACH DELETE n //",
        UserId = "user id",
        StoryLabel = "User",
        StoryId = "$id",
        LinkType = "IS FOLLOWED BY",
        LinksReversed = true,
        LinkTime = "story.votes",
        VoteType = "FAN_OF",
        VoteTime = "t's",
        VoteParent = "at",
        Prefix = "cg ",
        LabelPrefix = "Cg-",
    };

    [Fact]
    public async Task Every_statement_passes_the_linter()
    {
        var files = Directory.GetFiles(Repository.PathOf("cypher"), "*.cypher", SearchOption.AllDirectories);

        Assert.Equal(files.Length, Statement.NamesUnder("").Count());
        Assert.Empty(await CypherLinter.LintAsync(files.Select(file => (file, File.ReadAllText(file)))));
    }

    [Fact]
    public async Task Names_that_need_escaping_still_pass_the_linter()
    {
        var names = new[] { "sync/load", "sync/write", "sync/pull" }.SelectMany(Statement.NamesUnder);

        var problems = await CypherLinter.LintAsync(
            [.. names.Select(name => (name, Statement.Load(name, Odd).Text)), ("wrong", "RETURN m")]);

        Assert.StartsWith("wrong:1: Variable `m` not defined", Assert.Single(problems), StringComparison.Ordinal);
    }

    [Fact]
    public void A_mapping_replaces_each_name_once() => Assert.Equal(
        "MATCH (fan:`Per``son) DETACH DELETE n //` {`user id`: 1})<-[link:`IS FOLLOWED BY`]-(), "
        + "(story:`User`)<-[:`FAN_OF` {`t's`: 1, `at`: 2}]-() "
        + "RETURN link.`story.votes`, story.`cg votes`, story.title, row.votes, ':User' // story.id",
        Odd.Apply(
            "MATCH (fan:User {id: 1})-[link:FAN_OF]->(), (story:Story)<-[:VOTED {at: 1, parent: 2}]-() "
            + "RETURN link.since, story.votes, story.title, row.votes, ':User' // story.id"));

    [Fact]
    public void The_default_mapping_changes_nothing() => Assert.All(
        Statement.NamesUnder(""),
        name => Assert.Equal(Resources.Read($"cypher/{name}.cypher").TrimEnd(), Statement.Load(name, new()).Text));

    [Theory]
    [InlineData("")]
    [InlineData("a\\u0060b")]
    [InlineData("a\nb")]
    public void A_name_that_cannot_be_escaped_is_refused(string name) =>
        Assert.Throws<Engine.InputException>(() => new GraphMapping { UserLabel = name });

    [Fact]
    public async Task Every_statement_runs_on_the_embedded_engine()
    {
        await using var graph = await TestGraph.Synced(new Sample().Network);
        var parameters = new Values
        {
            ["rows"] = Array.Empty<string>(),
            ["names"] = Array.Empty<string>(),
            ["dead"] = Array.Empty<string>(),
            ["cleared"] = new Values(),
            ["all"] = true,
        };

        // What they do is the other tests' business. This one leaves none unrun, now or later.
        var names = Statement.NamesUnder("s").Except([Replanner.StatementName]);
        foreach (var statement in names.Select(name => Statement.Load(name, new())))
        {
            var uses = System.Text.RegularExpressions.Regex.Matches(statement.Text, @"(?<=\$)\w+");
            foreach (var name in uses.Select(match => match.Value))
            {
                parameters.TryAdd(name, name.EndsWith("At", StringComparison.Ordinal) ? null : 1);
            }

            var request = new CypherRequest(statement.Name, statement.Text, CypherJson.Encode(parameters), false);
            Assert.Null(await Record.ExceptionAsync(() => graph.Engine.RunAsync(request, default)));
        }
    }
}
