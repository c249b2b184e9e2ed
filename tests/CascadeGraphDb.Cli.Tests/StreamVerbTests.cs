using System.IO.Pipelines;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests;

public sealed class StreamVerbTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Fans => _folder.Write("links.csv", "fan,friend\nb,a\nc,a\nc,b\n");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_line_has_the_properties_of_an_activation()
    {
        var run = await Run.With(["stream", "--fans", Fans], "user,story,time\na,s,1\nb,s,2\nc,s,3\n");

        var line = Lines(run).Last();
        Near.Equal(Math.Log10(0.75), (double)line["log10Phi"]);
        line.AsObject().Remove("log10Phi");
        Assert.Equal(
            """
            {"event":"vote","storyId":"s","userId":"c","order":3,"at":"1970-01-01T00:00:03Z","isSeed":false,"tier":2,
            "depth":2,"inDegree":2,"outDegree":null,"cascadeCount":1,"phi":0.75,"dominantSeed":"a",
            "dominantParent":"a","phiSeeds":["a"],"phiValues":[0.75],"lengthValues":[1],"delay":2}
            """.ReplaceLineEndings(""),
            line.ToJsonString());
    }

    [Fact]
    public async Task Final_lines_are_the_rows_of_analyze()
    {
        var (votes, fans) = Networks.Random(seed: 3).WriteCsv(_folder);
        var rows = File.ReadAllLines(votes);
        (await Run.Of("analyze", "--votes", votes, "--fans", fans, "--out", _folder.PathOf("out"), "--format", "jsonl"))
            .Succeeded();

        var run = await Run.With(
            ["stream", "--fans", fans, "--final"], string.Join('\n', [rows[0], .. rows.Skip(1).Reverse()]));

        var expected = File.ReadLines(_folder.PathOf("out", "activations.jsonl"))
            .Select(line => JsonNode.Parse(line).AsObject()).ToList();
        var finals = Lines(run)
            .Where(line => (string)line["event"] == "final").OrderBy(line => (string)line["storyId"]).ToList();
        Assert.Equal(expected.Count, finals.Count);
        Assert.All(expected.Zip(finals), pair => Assert.All(
            pair.First, cell => Assert.True(JsonNode.DeepEquals(cell.Value, pair.Second[cell.Key]), cell.Key)));
        Assert.Contains("is late", run.Error);
    }

    [Fact]
    public async Task Stated_parents_need_no_fans_and_are_left_aside_beside_them()
    {
        const string Votes = "user,story,time,parent\nb,s,1,\na,s,1,b\nc,s,4,a\nd,s,5,nobody\n";

        var alone = await Run.With(["stream", "--final", "--expire-after", "1d"], Votes);
        var beside = await Run.With(["stream", "--fans", Fans, "--max-delay", "2s"], Votes);

        Assert.Equal(
            ["b  ", "a b 0", "c a 3"],
            Lines(alone).TakeLast(3).Select(line => $"{line["userId"]} {line["dominantParent"]} {line["delay"]}"));
        Assert.Contains("2 are usable", alone.Error);
        Assert.Contains("parent column", beside.Succeeded().Error);
        Assert.Contains("--max-delay is too short", beside.Error);
    }

    [Fact]
    public async Task Components_out_of_range_are_printed_as_logarithms()
    {
        var run = await Run.With(
            ["stream", "--fans", _folder.Write("chain.csv", "fan,friend\nb,a\nc,b\n"), "--alpha", "1e-200"],
            "user,story,time\na,s,1\nb,s,2\nc,s,3\n");

        var last = Lines(run).Last();
        Assert.Equal((null, null), (last["phi"], last["phiValues"]));
        Near.Equal(-400, (double)last["log10PhiValues"][0]);
        Near.Equal(Math.Log10(2) - 400, (double)last["log10LengthValues"][0]);
    }

    [Fact]
    public async Task A_result_is_printed_while_the_pipe_is_open_and_a_stop_ends_the_stream()
    {
        var (votes, results) = (new Pipe(), new Pipe());
        using var reader = new StreamReader(results.Reader.AsStream());
        using var stop = new CancellationTokenSource();
        using var terminal = new Terminal(new StreamWriter(results.Writer.AsStream()), TextWriter.Null)
        {
            OpenInput = () => votes.Reader.AsStream(leaveOpen: true),
        };
        var running = Task.Run(() => Tool.RunAsync(["stream", "--fans", Fans], terminal, stop.Token));

        await votes.Writer.WriteAsync("user,story,time\na,s,1\n"u8.ToArray());
        var line = await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1));
        await stop.CancelAsync();

        Assert.Equal("a", (string)JsonNode.Parse(line)["userId"]);
        Assert.Equal(0, await running.WaitAsync(TimeSpan.FromMinutes(1)));
        await votes.Writer.CompleteAsync();
    }

    [Fact]
    public async Task Mistakes_are_refused()
    {
        (await Run.Of("stream", "--parents", "ignore")).Refused("--fans");
        (await Run.Of("stream", "--fans", "-")).Refused("standard input");
        (await Run.Of("stream", "--fans", Fans, "--expire-after", "0")).Refused("--expire-after");
        (await Run.With(["stream", "--fans", Fans], "user,story,time\na,s,1\nb,s,soon\n")).Refused("line 3", "soon");
    }

    private static IEnumerable<JsonNode> Lines(Run run) =>
        run.Succeeded().Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line));
}
