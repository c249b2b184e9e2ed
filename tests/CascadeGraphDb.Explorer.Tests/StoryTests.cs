using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer.Tests;

public class StoryTests
{
    [Fact]
    public async Task A_story_has_the_papers_values_at_any_alpha_and_for_one_cascade()
    {
        await using var site = await Site.InMemory(Sample.Network());

        var whole = (await site.Get("story?story=comet"))["voters"];
        var paths = (await site.Get("story?story=comet&alpha=1"))["voters"];
        var second = (await site.Get("story?story=comet&seed=2"))["voters"];

        Assert.Equal([1, 1, 0.5, 1, 0.5, 0.75, 0.5], PhiOf(whole));
        Assert.Equal([1, 1, 1, 2, 1, 2, 1], PhiOf(paths));
        Assert.Equal([-1, -1, 0, 0, 1, 0, 0], whole["parent"].As<int>());
        Assert.Equal("[[],[],[0],[0,1],[1],[0,2],[0]]", whole["friends"].ToJsonString());
        Assert.Equal([0, 60, 120, 180, 240, 300, 360], whole["seconds"].As<int>());
        Assert.Equal(["2", "4", "5"], second["id"].As<string>());
        Assert.Equal([1, 0.5, 0.5], PhiOf(second));
        Assert.Equal("[[],[0],[0]]", second["friends"].ToJsonString());
        Assert.Equal([0, 1, 1], second["tier"].As<int>());

        static IEnumerable<double> PhiOf(System.Text.Json.Nodes.JsonNode voters) =>
            voters["log10Phi"].As<double>().Select(log10 => Math.Round(Math.Pow(10, log10), 12));
    }

    [Fact]
    public async Task Every_cascade_of_a_random_story_is_a_tree_whose_shares_add_up()
    {
        var network = Networks.Random(seed: 17, stories: 8);
        await using var site = await Site.InMemory(network);
        var cascades = Enumerable.Range(0, 8).SelectMany(story => network.Analyze(story: story).Cascades).ToList();

        Assert.True(cascades.Count > 10);
        foreach (var cascade in cascades)
        {
            var voters = (await site.Get($"story?story={cascade.StoryId}&seed={cascade.SeedId}"))["voters"];
            var (ids, parents) = (voters["id"].As<string>(), voters["parent"].As<int>());
            var shares = (await site.Get($"voter?story={cascade.StoryId}&user={ids[^1]}"))["shares"];

            Assert.Equal((cascade.SeedId, cascade.Size), (ids[0], ids.Length));
            Assert.All(parents.Index().Skip(1), voter => Assert.InRange(voter.Item, 0, voter.Index - 1));
            Assert.Contains(cascade.SeedId, shares.As<string>("seed"));
            Assert.Equal(1, shares.As<double>("share").Sum(), 12);
        }
    }

    [Fact]
    public async Task Phi_below_the_smallest_double_still_has_its_logarithm_and_its_share()
    {
        await using var site = await Site.InMemory(Networks.Of(Networks.Chain(1200)));

        var share = (await site.Get("voter?story=s&user=1200"))["shares"][0];

        Assert.Equal(1199 * Math.Log10(0.5), (double)share["log10Phi"], 9);
        Assert.Equal(1, (double)share["share"]);
        Assert.Equal(1199, (double)share["steps"], 6);
    }

    [Theory]
    [InlineData("4", true, 2, 1)]
    [InlineData(Sample.Markup, false, 0, 1)]
    [InlineData("nobody", false, 0, 0)]
    public async Task A_user_is_described_whether_or_not_they_voted(string user, bool voted, int seeds, int others)
    {
        await using var site = await Site.InMemory(Sample.Network());

        var voter = await site.Get($"voter?story=comet&user={Uri.EscapeDataString(user)}");

        Assert.Equal(
            (voted, seeds, others),
            ((bool)voter["voted"], voter["shares"].AsArray().Count, voter["otherStories"].AsArray().Count));
    }

    [Fact]
    public async Task A_story_beyond_the_limit_on_components_has_only_its_totals()
    {
        await using var site = await Site.InMemory(
            Sample.Network(), new() { Cascades = _ => new CascadeOptions { MaxPhiComponents = 3 } });

        var story = await site.Get("story?story=comet");

        Assert.Equal(2, (int)story["totals"]["cascades"]);
        Assert.Empty(story["voters"]["id"].AsArray());
    }

    [Fact]
    public void The_list_searches_sorts_and_pages_with_uncomputed_stories_last()
    {
        var list = new StoryList(
        [
            .. Enumerable.Range(1, 120).Select(id => new StoryListing($"{id}", null) { Votes = id, Cascades = 1 }),
            new("new", "Late News"),
        ]);

        Assert.Equal(["120", "119"], Ids("", "votes", false, 0)[..2]);
        Assert.Equal(["120", "new"], Ids("", "votes", true, 99)[^2..]);
        Assert.Equal(["1", "new"], Ids("", "votes", false, 3)[^2..]);
        Assert.Equal(["9", "10"], Ids("", "title", true, 1)[8..10]);
        Assert.Equal(["12", "120", "112"], Ids("12", "votes", false, 1));
        Assert.Equal(["new"], Ids(" news LATE", "votes", false, 1));
        Assert.Equal(
            new StoryPage(121, 1, 0, 1, 1, 1, null), list.Page("(", "votes", false, 2) with { Stories = null });

        string[] Ids(string search, string column, bool ascending, int page) =>
            [.. list.Page(search, column, ascending, page).Stories.Select(story => story.Id)];
    }
}
