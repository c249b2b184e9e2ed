namespace CascadeGraphDb.Cli.Tests;

public sealed class CompareVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string[] _files;

    /// <summary>Twelve false stories are chains and twelve true ones are stars, of 10 to 21 votes each.</summary>
    public CompareVerbTests()
    {
        var stories = Enumerable.Range(20, 24).Select(story => (Id: story, Size: story / 2, Star: story % 2 == 0));
        var votes = stories.SelectMany(story => Enumerable.Range(1, story.Size).Select(
            user => $"u{user},s{story.Id},{user},{(user == 1 ? "" : story.Star ? "u1" : $"u{user - 1}")}\n"));
        var labels = stories.Select(story => $"s{story.Id},{(story.Star ? "true" : "false")},t{story.Id}\n");
        _files =
        [
            "--votes", _folder.Write("votes.csv", $"user,story,time,parent\n{string.Concat(votes)}u1,odd,1,\n"),
            "--stories", _folder.Write("stories.csv", $"story,label,title\n{string.Concat(labels)}"),
        ];
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task It_gives_each_difference_raw_and_matched()
    {
        var json = (await Run.Of(["compare", "--by", "label", .. _files, "--json", "--out", _folder.Root])).Json;

        var rows = json["differences"].AsArray().ToDictionary(row => (string)row["measure"]);
        Assert.Equal(("false", 12), ((string)json["groups"][0]["name"], (int)json["groups"][0]["stories"]));
        Assert.Equal(1, (int)json["leftOut"]);
        Near.Equal(13.5, (double)rows["diameter"]["rawDifference"]);
        Assert.InRange(13.5, (double)rows["diameter"]["matchedLow"], (double)rows["diameter"]["matchedHigh"]);
        Assert.True((bool)rows["spread"]["matchedSignificant"]);
        Assert.False((bool)rows["votes"]["rawSignificant"]);
        Assert.Equal(rows.Count + 1, File.ReadAllLines(_folder.PathOf("comparison.csv")).Length);
    }

    [Fact]
    public async Task The_groups_keep_the_order_given() => Assert.Matches(
        @"(?s)diameter.*-13\.5 \[.*\*.*'true' against 'false'",
        (await Run.Of(["compare", "--by", "Label", "--groups", "true,false", .. _files])).Succeeded().Out);

    [Theory]
    [InlineData("needs --by")]
    [InlineData("They have: label, title", "--by", "truth")]
    [InlineData("two groups of 5", "--by", "title")]
    [InlineData("'maybe' has fewer", "--by", "label", "--groups", "true,maybe")]
    public async Task Mistakes_are_refused(string cause, params string[] options) =>
        (await Run.Of(["compare", .. options, .. _files])).Refused(cause);
}
