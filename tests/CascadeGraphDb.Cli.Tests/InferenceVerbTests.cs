namespace CascadeGraphDb.Cli.Tests;

public sealed class InferenceVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string[] Files => ["--votes", _folder.PathOf("votes.csv"), "--fans", _folder.PathOf("fans.csv")];

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Estimate_recovers_the_rate_that_simulate_was_given()
    {
        (await Run.Of("simulate", "--alpha", "0.12", "--starters", "10", "--out", _folder.Root)).Succeeded();

        var estimate = (await Run.Of(["estimate", .. Files, "--json", "--out", _folder.Root])).Json;

        Assert.InRange(0.12, (double)estimate["alphaLow"], (double)estimate["alphaHigh"]);
        Near.Equal(0.12, (double)estimate["exposureCurve"][1]["chance"], 0.1);
        var rates = File.ReadAllLines(_folder.PathOf("transmission.csv"));
        Assert.StartsWith("storyId,transmissionRate,transmissionRateLow,transmissionRateHigh", rates[0]);
        Assert.Equal(101, rates.Length);
        Assert.Null(estimate["influenceTest"]);
        Assert.Matches("(?s)95% interval.*association", (await Run.Of(["estimate", .. Files])).Succeeded().Out);
    }

    [Fact]
    public async Task Shuffles_show_the_influence_that_simulate_made()
    {
        string[] simulate = ["simulate", "--users", "200", "--stories", "20", "--alpha", "0.1", "--starters", "5"];
        (await Run.Of([.. simulate, "--out", _folder.Root])).Succeeded();

        var json = (await Run.Of(["estimate", .. Files, "--shuffles", "39", "--json", "--out", _folder.Root])).Json;

        var test = json["influenceTest"];
        Assert.Equal((0.025, 39), ((double)test["pValue"], (int)test["shuffles"]));
        Assert.InRange((double)test["z"], 3, 100);
        Assert.Equal(json["alpha"].ToJsonString(), test["measures"][0]["real"].ToJsonString());
        Assert.Equal(7, File.ReadAllLines(_folder.PathOf("shuffled.csv")).Length);
        (await Run.Of(["estimate", .. Files, "--shuffles", "5"])).Refused("--shuffles", "19");
    }

    [Fact]
    public async Task Stated_parents_serve_every_verb_but_estimate()
    {
        var rows = Enumerable.Range(1, 6).Select(user => $"u{user},s,{user},u{user - 1}\n");
        string[] votes = ["--votes", _folder.Write("votes.csv", "user,story,time,parent\n" + string.Concat(rows))];
        var noLinks = _folder.Write("fans.csv", "fan,friend\n");

        Assert.Equal(6, (int)(await Run.Of(["similar", .. votes, "--shapes", "--json"])).Json[0]["size"]);
        Assert.Single((await Run.Of(["anomalies", .. votes, "--json"])).Json["cascades"].AsArray());
        Assert.Equal(1, (int)(await Run.Of(["fit", .. votes, "--json"])).Json["size"]["count"]);
        Assert.Contains("no active edge", (await Run.Of(["fit", .. votes, "--parents", "ignore"])).Succeeded().Error);
        (await Run.Of(["estimate", .. votes])).Refused("fan graph");
        (await Run.Of(["estimate", .. votes, "--fans", noLinks])).Refused("fan graph");
    }

    [Fact]
    public async Task Anomalies_finds_the_rings_that_simulate_planted()
    {
        var planted = await Run.Of(
            "simulate", "--alpha", "0.15", "--starters", "5", "--rings", "3", "--out", _folder.Root, "--json");

        var found = await Run.Of(["anomalies", .. Files, "--top", "3", "--json", "--out", _folder.Root]);

        Assert.Equal(
            planted.Json["ringStories"].AsArray().Select(story => (string)story),
            found.Json["stories"].AsArray().Select(story => (string)story["storyId"]).Order());
        Assert.Equal(
            "storyId,seedId,anomalyScore,anomalyReason,percentile,flagged",
            File.ReadLines(_folder.PathOf("cascade-anomalies.csv")).First());
        Assert.All(found.Json["stories"].AsArray(), story => Assert.True((bool)story["flagged"]));
        Assert.Contains("tight group", (await Run.Of(["anomalies", .. Files])).Succeeded().Out);
    }

    [Fact]
    public async Task Similar_compares_stories_and_cascades_and_counts_shapes()
    {
        Networks.PaperFigures().WriteCsv(_folder);

        var stories = await Run.Of(["similar", .. Files, "--story", "case4", "--top", "1", "--json"]);
        var cascades = await Run.Of(["similar", .. Files, "--story", "case4", "--seed", "c4n1", "--top", "1"]);
        var shapes = await Run.Of(["similar", .. Files, "--shapes", "--json"]);

        Assert.Equal("case5", (string)stories.Json.AsArray().Single()["storyId"]);
        Assert.Contains("c5n1", cascades.Succeeded().Out);
        Assert.Equal((3, 4), ((int)shapes.Json[0]["cascades"], (int)shapes.Json[0]["size"]));
    }

    [Fact]
    public async Task Mistakes_are_refused()
    {
        Networks.PaperFigures().WriteCsv(_folder);

        (await Run.Of(["similar", .. Files])).Refused("--story", "--shapes");
        (await Run.Of(["similar", .. Files, "--story", "case99"])).Refused("case99");
        (await Run.Of(["similar", .. Files, "--story", "case4", "--seed", "c4n2"])).Refused("c4n2", "c4n1");
        (await Run.Of(["anomalies", .. Files, "--top", "0"])).Refused("--top");
        (await Run.Of("simulate", "--alpha", "2", "--out", _folder.PathOf("new"))).Refused("Alpha");
        (await Run.Of("simulate", "--users", "9", "--fans", Files[3], "--out", _folder.PathOf("new")))
            .Refused("--users");
        Assert.False(Directory.Exists(_folder.PathOf("new")));
    }

    [Fact]
    public async Task Simulate_replaces_its_own_files_and_no_others()
    {
        var votes = _folder.Write("real/votes.csv", "the only copy");
        string[] simulate = ["simulate", "--users", "50", "--out", _folder.PathOf("new")];

        (await Run.Of("simulate", "--out", _folder.PathOf("real"))).Refused("votes.csv");
        (await Run.Of(simulate)).Succeeded();
        (await Run.Of(simulate)).Succeeded();
        (await Run.Of("simulate", "--fans", _folder.PathOf("new", "fans.csv"), "--out", _folder.PathOf("new")))
            .Refused("input");

        Assert.Equal("the only copy", File.ReadAllText(votes));
    }
}
