namespace CascadeGraphDb.Cli.Tests;

public sealed class ReconstructVerbTests : IDisposable
{
    private const string Activations = """
        storyId,userId,order,isSeed,tier,depth,inDegree,outDegree,cascadeCount,phi,log10Phi
        s,c,3,false,2,2,2,0,1,0.11,-0.9586073148417749
        s,a,1,true,0,0,0,2,1,1.0,0.0
        s,b,2,false,1,1,1,1,1,0.1,-1.0
        """;

    private const string Phi = """
        storyId,userId,seedId,phi,log10Phi,length
        s,a,a,1.0,0.0,0.0
        s,b,a,0.1,-1.0,0.1
        s,c,a,0.11,-0.9586073148417749,0.12
        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Tables_with_no_times_and_no_alpha_are_enough()
    {
        var run = await Reconstruct(Activations, Phi);

        Assert.Contains("Proved 3 edges of 3 active edges (100%)", run.Succeeded().Out);
        Assert.Equal(
            ["storyId,friend,fan,status", "s,a,b,exact", "s,a,c,exact", "s,b,c,exact"],
            File.ReadAllLines(_folder.PathOf("out", "edges.csv")));
    }

    [Fact]
    public async Task Numbers_that_no_edges_give_prove_nothing()
    {
        var run = await Reconstruct(Activations, Phi.Replace("0.12", "0.13"), "--json");

        Assert.Equal((0, 2), ((int)run.Json["exactEdges"], (int)run.Json["voters"]["inconsistent"]));
        Assert.Contains("no edges at one alpha fit", run.Error);
    }

    [Fact]
    public async Task Broken_tables_are_refused_before_anything_is_written()
    {
        (await Reconstruct(Activations, Phi.Replace("s,b,a", "s,x,a"))).Refused("'x'", "activations");
        (await Reconstruct(Activations, Phi[..Phi.LastIndexOf('\n')])).Refused("'c'", "phi");
        (await Reconstruct(Activations.Replace("inDegree", "other"), Phi)).Refused("inDegree");
        (await Reconstruct(Activations, Phi.Replace("a,0.1,", "a,-0.1,"))).Refused("out of range");
        (await Reconstruct(Activations, Phi, "--alpha", "0.5")).Refused("alpha 0.5", "0.1");
        (await Run.Of("reconstruct", "--results", _folder.PathOf("none"), "--out", _folder.PathOf("out")))
            .Refused("none");
        Assert.False(Directory.Exists(_folder.PathOf("out")));
    }

    [Theory]
    [InlineData("twitter", "csv")]
    [InlineData("christianity", "parquet")]
    public async Task Real_cascades_are_recovered(string data, string format)
    {
        string[] truth =
            ["--votes", Repository.PublicData(data, "votes.csv"), "--fans", Repository.PublicData(data, "fans.csv")];
        (await Run.Of(["analyze", .. truth, "--out", _folder.Root, "--format", format])).Succeeded();

        var run = await Run.Of(["reconstruct", "--results", _folder.Root, "--out", _folder.Root, "--json", .. truth]);

        Assert.Equal(1, (double)run.Json["precision"]);
        Assert.InRange((double)run.Json["recall"], 0.995, 1);
    }

    [Fact]
    public async Task Stated_parents_are_the_truth_where_there_are_no_fans()
    {
        var votes = _folder.Write("votes.csv", "user,story,time,parent\nb,s,1,\na,s,1,b\nc,s,4,a\n");
        (await Run.Of("analyze", "--votes", votes, "--out", _folder.Root)).Succeeded();

        var run = await Run.Of(
            "reconstruct", "--results", _folder.Root, "--out", _folder.Root, "--json", "--votes", votes);

        Assert.Equal((1, 1), ((double)run.Json["precision"], (double)run.Json["recall"]));
    }

    private Task<Run> Reconstruct(string activations, string phi, params string[] more)
    {
        _folder.Write("results/activations.csv", activations);
        _folder.Write("results/phi.csv", phi);
        return Run.Of(["reconstruct", "--results", _folder.PathOf("results"), "--out", _folder.PathOf("out"), .. more]);
    }
}
