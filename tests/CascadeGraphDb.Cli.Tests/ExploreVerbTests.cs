using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests;

public sealed class ExploreVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task It_prints_its_address_first_opens_the_browser_and_serves_until_it_is_stopped()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in browser is a shell script.");
        var (votes, fans) = Networks.Of("1>2 2>3").WriteCsv(_folder);
        var opened = _folder.PathOf("browser.url");
        var browser = _folder.Write("browser", "#!/bin/sh\necho \"$1\" > \"$0.new\" && mv \"$0.new\" \"$0.url\"\n");
        await Shell.RunAsync(_folder.Root, "chmod", ["+x", browser]);
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));

        var running = Run.With(
            ["explore", "--votes", votes, "--fans", fans, "--alpha", "0.25"],
            variables: new() { ["BROWSER"] = browser },
            cancellation: stop.Token);
        while (!File.Exists(opened) && !running.IsCompleted)
        {
            await Task.Delay(10);
        }

        var address = File.ReadAllText(opened);
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        var story = JsonNode.Parse(await http.GetStringAsync($"{address.Trim()}api/story?story=s"));
        await stop.CancelAsync();

        Assert.Equal(address, (await running).Succeeded().Out);
        Assert.Equal((0.25, 3), ((double)story["alpha"], (int)story["totals"]["votes"]));
    }

    [Theory]
    [InlineData("--port 70000", "--port must be between")]
    [InlineData("--alpha 3", "at most 1")]
    [InlineData("--max-rows 0", "--max-rows")]
    [InlineData("--votes votes.csv", "not both")]
    [InlineData("--no-open", "There is no graph")]
    public async Task Bad_usage_is_refused_before_anything_is_served(string options, string cause) =>
        (await Run.Of(["explore", "--db", _folder.PathOf("none"), .. options.Split(' ')])).Refused(cause);

    public void Dispose() => _folder.Dispose();
}
