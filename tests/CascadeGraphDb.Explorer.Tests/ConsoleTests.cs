using System.Net;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer.Tests;

public class ConsoleTests
{
    [Fact]
    public async Task It_has_limits_and_a_lost_graph_is_reported_until_it_is_back()
    {
        var watched = new WatchedClient();
        var options = new ExplorerOptions { MaxRows = 3, QueryTimeout = TimeSpan.FromSeconds(40) };
        await using var site = await Site.OnGraph(Sample.Network(), options, new() { Retries = 0 }, watched.Around);

        var many = await site.Query("MATCH (user:User) RETURN user.id");
        Assert.Equal((3, true), (many["rows"].AsArray().Count, (bool)many["isTruncated"]));
        Assert.Equal((true, options.QueryTimeout), (watched.Sent.Last().EnforceReadOnly, watched.Sent.Last().Timeout));
        var exact = await site.Query("RETURN [$id] AS ids", new { id = 1234567890123456789 });
        Assert.Equal("""[[["1234567890123456789"]]]""", exact["rows"].ToJsonString());

        foreach (var named in NamedQuery.All)
        {
            var values = named.Parameters.ToDictionary(each => each.Name, each => (object)each.Default ?? "1");
            Assert.Null((string)(await site.Query(named.Text, values))["refusal"]);
        }

        watched.Sent.Clear();
        foreach (var cypher in new[]
        {
            "LOAD CSV FROM 'file:///votes.csv' AS row RETURN row",
            "TERMINATE TRANSACTIONS 'neo4j-transaction-1'",
            "CALL db.clearQueryCaches()",
        })
        {
            Assert.NotNull((string)(await site.Query(cypher))["refusal"]);
        }

        Assert.Empty(watched.Sent);
        Assert.NotNull((string)(await site.Query("MATCH (story:Story) SET story.votes = 0"))["refusal"]);
        watched.Fault = new GraphException(GraphFault.Transient, "Too slow.") { IsTimeout = true };
        Assert.Contains("stopped after 40 seconds", (string)(await site.Query("RETURN 1"))["refusal"]);

        watched.Fault = new GraphException(GraphFault.Unavailable, "No answer.");
        foreach (var route in new[] { "stories", "story?story=comet", "version?story=comet" })
        {
            Assert.EndsWith("No answer.", (string)(await site.Get(route, HttpStatusCode.ServiceUnavailable))["error"]);
        }

        watched.Fault = null;
        Assert.Equal(7, (int)(await site.Get("stories"))["stories"][0]["votes"]);
    }
}
