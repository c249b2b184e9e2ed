namespace CascadeGraphDb.Graph.Tests;

// Several workers on one graph.
public abstract partial class ConformanceSuite
{
    private const string OthersLease =
        "CREATE (:CascadeLease {shard: '0/1', shards: 1, owner: 'another', until: timestamp() + 3600000})";

    [Fact]
    public async Task A_lease_keeps_others_off_until_it_runs_out()
    {
        await Graph.Load(Networks.Of(Diamond));
        await Graph.Cypher(OthersLease);

        Assert.Equal(GraphFault.LeaseHeld, await FaultOf(Graph.Compute()));
        Assert.Equal(GraphFault.LeaseHeld, await FaultOf(Graph.Compute(new() { Shard = new(1, 2) })));

        await Graph.Cypher("MATCH (lease:CascadeLease) SET lease.until = timestamp() - 1000");
        Assert.Equal(1, (await Graph.Compute()).StoriesComputed);
        Assert.Equal(0, await Graph.Count("(lease:CascadeLease)"));
    }

    [Fact]
    public async Task A_worker_that_has_lost_its_lease_cannot_publish()
    {
        await Graph.Load(Networks.Of(Diamond));
        var overtaken = new SteppedClient(Graph.Client, request => request.Name == "sync/write/create-stories"
            ? Graph.Cypher($"MATCH (lease:CascadeLease) DELETE lease {OthersLease}")
            : Task.CompletedTask);

        Assert.Equal(GraphFault.LeaseHeld, await FaultOf(Graph.Compute(through: overtaken)));

        Assert.Equal(0, await Graph.Count("(n:Activation)"));
        await Graph.Cypher("MATCH (lease:CascadeLease) DELETE lease");
        await Graph.Compute();
        await Graph.AssertHolds(Networks.Of(Diamond));
    }

    [Fact]
    public async Task Shards_side_by_side_make_the_whole()
    {
        var network = Networks.Random(seed: 5, stories: 9);
        await Graph.Load(network);

        var runs =
            await Task.WhenAll(Enumerable.Range(0, 3).Select(index => Graph.Compute(new() { Shard = new(index, 3) })));

        Assert.Equal(9, runs.Sum(run => run.StoriesComputed));
        await Graph.AssertHolds(network);
    }

    [Fact]
    public async Task Of_workers_that_race_for_a_shard_one_does_the_work()
    {
        Assert.SkipWhen(Graph.Client.IsExclusive, "Only one process can open this graph.");
        var network = Networks.Random(seed: 6);
        await Graph.Load(network);

        var computed = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(Race)));

        Assert.Equal(network.StoryIds.Count, Assert.Single(computed, count => count > 0));
        await Graph.AssertHolds(network);

        async Task<int> Race()
        {
            try
            {
                return (await Graph.Compute()).StoriesComputed;
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.LeaseHeld)
            {
                return 0;
            }
        }
    }
}
