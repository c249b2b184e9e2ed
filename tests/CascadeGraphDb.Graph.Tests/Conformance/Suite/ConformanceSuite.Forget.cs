namespace CascadeGraphDb.Graph.Tests;

// Taking data out.
public abstract partial class ConformanceSuite
{
    [Fact]
    public async Task Forgetting_is_safe_to_send_twice()
    {
        await Sync(Networks.Of(Diamond));
        Graph.Options = new() { BatchBytes = 200 };
        var twice = new SteppedClient(Graph.Client, request => Graph.Client.RunAsync(request, default));

        var user = await Graph.Use(store => store.ForgetAsync(new() { Users = ["4"] }), twice);
        await Graph.Load(Networks.Of(Diamond));

        Assert.Equal((1, 1, 2), (user.Users, user.Votes, user.Links));
        await Graph.AssertHolds(Networks.Of("1>2 1>3"));

        var old = await Graph.Use(store => store.ForgetAsync(new() { Before = DateTimeOffset.UtcNow }), twice);

        Assert.Equal((1, 3), (old.Stories, old.Votes));
        Assert.Equal(0, await Graph.Count("(n) WHERE n:Story OR n:Activation OR n:Cascade OR n:CascadeState"));
    }
}
