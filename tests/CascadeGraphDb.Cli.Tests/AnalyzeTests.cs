namespace CascadeGraphDb.Cli.Tests;

public sealed class AnalyzeTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _votes, _fans, _out;

    public AnalyzeTests() =>
        ((_votes, _fans), _out) = (Networks.PaperFigures().WriteCsv(_folder), _folder.PathOf("out"));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_writes_the_tables_and_says_what_it_read()
    {
        Run run = (await Analyze()).Succeeded();
        Assert.Contains("Analyzed 12 stories at alpha 0.5: 13 cascades", run.Out);
        Assert.Contains("Took column fan for the fan, who watches column friend.", run.Error);
        Assert.Contains(
            "Dropped 0 repeated votes, 0 repeated links and 0 self-links. The fan graph has 100%", run.Error);

        // The last of a chain of six: phi = alpha^5, and its one path has length 5.
        Assert.Contains(
            "case2,c2n6,c2n1,0.03125,-1.505149978319906,0.15625", File.ReadAllLines(Path.Combine(_out, "phi.csv")));
    }

    [Fact]
    public async Task The_summary_comes_as_JSON()
    {
        var json = (await Analyze("--json", "--format", "jsonl", "--tables", "phi,stories")).Json;
        Assert.Equal((12, 13, 64), ((int)json["storiesComputed"], (int)json["cascades"], (int)json["input"]["votes"]));
        Assert.Equal(["phi.jsonl", "stories.jsonl"], Directory.GetFiles(_out).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task A_story_too_large_for_its_vectors_keeps_its_totals()
    {
        Run run = (await Analyze("--max-phi-components", "6")).Succeeded();
        Assert.Contains("warning: 2 stories (case11, case12)", run.Error);
        Assert.Matches("\ncase11,7,6,10,.*,true\n", File.ReadAllText(Path.Combine(_out, "stories.csv")));
    }

    [Theory]
    [InlineData("--format", "xml")]
    [InlineData("--tables", "phi,nope")]
    [InlineData("--alpha", "2")]
    [InlineData("--columns", "user")]
    [InlineData("--columns", "user=nope")]
    [InlineData("--where", "retweet")]
    [InlineData("--votes-layout", "maze")]
    [InlineData("--encoding", "klingon")]
    [InlineData("--time-unit", "fortnights")]
    [InlineData("--stories", "missing.csv")]
    public async Task A_bad_option_is_named_and_nothing_is_written(string option, string value)
    {
        (await Analyze(option, value)).Refused(value.Split(',', '=')[^1]);
        Assert.False(Path.Exists(_out));
    }

    [Fact]
    public async Task A_bad_row_stops_the_run_unless_it_is_skipped()
    {
        File.AppendAllText(_votes, "uno,case1,\u001b[2Jsoon\n");
        (await Analyze()).Refused("votes.csv, line 66, column time: '\\u001b[2Jsoon'", "--skip-bad-rows");
        Assert.False(Path.Exists(_out));

        string saved = _folder.PathOf("bad.csv");
        Assert.Equal(
            1, (int)(await Analyze("--skip-bad-rows", "--bad-rows-file", saved, "--json")).Json["input"]["badRows"]);
        Assert.Contains("uno,case1,", File.ReadAllText(saved));
    }

    [Fact]
    public async Task An_input_is_never_written_over()
    {
        string stories = _folder.Write("out/stories.csv", "story,title\ncase1,A star\n");
        (await Analyze("--stories", stories)).Refused("would replace an input");
        (await Analyze("--skip-bad-rows", "--bad-rows-file", _fans)).Refused("saved over");
        Assert.Equal("story,title\ncase1,A star\n", File.ReadAllText(stories));
    }

    [Fact]
    public async Task Votes_may_come_from_standard_input_and_several_files()
    {
        Run run = await Run.With(
            ["analyze", "--votes", _votes, "-", "--fans", _fans, "--out", _out, "--json"],
            "user,story,time\na,new,1\n");
        Assert.Equal(13, (int)run.Json["storiesComputed"]);
    }

    [Fact]
    public async Task Stated_parents_need_no_links_and_are_ignored_beside_them()
    {
        string votes = _folder.Write("replies.csv", "user,story,time,parent\na,s,1,\nb,s,2,a\nc,s,3,z\n");
        Run alone = await Run.Of("analyze", "--votes", votes, "--out", _out, "--json");
        Assert.Equal((1, 1), ((int)alone.Json["activeEdges"], (int)alone.Json["input"]["parents"]["absent"]));
        Assert.Contains("1 naming a user with no vote on the story", alone.Error);

        string[] linked = ["analyze", "--votes", votes, "--fans", _fans, "--out", _out];
        Assert.Matches(
            "(?s)a parent column, which is ignored.*warning: There is no active edge", (await Run.Of(linked)).Error);
        Assert.DoesNotContain("ignored", (await Run.Of([.. linked, "--parents", "stated"])).Succeeded().Error);
    }

    [Fact]
    public async Task Inspect_shows_what_was_understood()
    {
        Run run = await Run.With(["inspect", "-"], "Item;Voter;Date\ns;\u001b[31mann;14.03.2024\n");
        Assert.All(
            ["semicolon-separated", "user=Voter, story=Item, time=Date", "day first", "\\u001b[31mann",
                "2024-03-14T00:00:00Z"],
            words => Assert.Contains(words, run.Succeeded().Out));
        var json = (await Run.Of("inspect", _fans, "--json", "--rows", "2", "--reverse-links")).Json[0];
        Assert.Equal(("fans", "friend", 2),
            ((string)json["kind"], (string)json["columns"]["fan"], json["rows"].AsArray().Count));
    }

    private Task<Run> Analyze(params string[] more) =>
        Run.Of(["analyze", "--votes", _votes, "--fans", _fans, "--out", _out, .. more]);
}
