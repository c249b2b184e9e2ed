using System.Collections.Concurrent;
using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>One request to the <see cref="FakeServer"/>.</summary>
/// <param name="Name">The statement's path under cypher/.</param>
/// <param name="Body">The request.</param>
/// <param name="Commit">Runs it on the engine, and gives the reply that a server would.</param>
internal sealed record Exchange(
    string Name, JsonNode Body, Func<Task<HttpResponseMessage>> Commit, CancellationToken Cancellation);

/// <summary>
/// Stands where the network would, under the real <see cref="QueryApiClient"/>: it passes statements to the embedded
/// engine, and lets a test come between, with replies that real servers gave.
/// </summary>
internal sealed class FakeServer : HttpMessageHandler
{
    public const string Password = "s3cret-pa55word";

    private static readonly Dictionary<string, string> Names = Statement.NamesUnder("")
        .Select(name => Statement.Load(name, new()))
        .DistinctBy(found => found.Compact)
        .ToDictionary(found => found.Compact, found => found.Name);

    private readonly EmbeddedClient _engine;

    public FakeServer(TestGraph graph)
    {
        _engine = graph.Engine;
        graph.Client = new QueryApiClient(new Neo4jServer("http://127.0.0.1:7474") { Password = Password }, this);
    }

    public Func<Exchange, Task<HttpResponseMessage>> Handle { get; set; } = exchange => exchange.Commit();

    /// <summary>The tags of the requests that the client gave up on, and asked to have ended.</summary>
    public ConcurrentQueue<string> Ended { get; } = new();

    public static HttpResponseMessage Reply(int status, string body, string contentType = "application/json") =>
        new((HttpStatusCode)status) { Content = new StringContent(body, MediaTypeHeaderValue.Parse(contentType)) };

    /// <summary>Does something once, just before the first statement whose name ends so.</summary>
    public void Before(string name, Func<Task> act)
    {
        var done = 0;
        Handle = async exchange =>
        {
            if (exchange.Name.EndsWith(name, StringComparison.Ordinal) && Interlocked.Exchange(ref done, 1) == 0)
            {
                await act();
            }

            return await exchange.Commit();
        };
    }

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var body = JsonNode.Parse(await request.Content.ReadAsStringAsync(cancellationToken));
        var statement = (string)body["statement"];
        var name = Names.GetValueOrDefault(statement, "");
        if (name == "client/end-abandoned")
        {
            Ended.Enqueue((string)body["parameters"]["request"]);
            return Reply(202, QueryApiReply.Of("", ["message"], []).Body);
        }

        return await Handle(new Exchange(name, body, Commit, cancellationToken));

        // Like 5.26, it ignores maxExecutionTime.
        async Task<HttpResponseMessage> Commit()
        {
            var parameters = Encoding.UTF8.GetBytes(body["parameters"].ToJsonString());
            var relayed = new CypherRequest("", statement, parameters, false)
            {
                CountChanges = body["includeCounters"] is not null,
                EnforceReadOnly = name is "" && body["accessMode"] is not null,
            };
            var result = await _engine.RunAsync(relayed, default);
            var (type, reply) =
                QueryApiReply.Of(request.Headers.Accept.ToString(), result.Columns, result.Rows, result.Changes);
            return Reply(202, reply, type);
        }
    }
}
