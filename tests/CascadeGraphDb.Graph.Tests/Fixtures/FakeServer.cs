using System.Net;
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
        .DistinctBy(found => found.Text)
        .ToDictionary(found => found.Text, found => found.Name);

    private readonly EmbeddedClient _engine;

    public FakeServer(TestGraph graph)
    {
        _engine = graph.Engine;
        graph.Client = new QueryApiClient(new Neo4jServer("http://127.0.0.1:7474") { Password = Password }, this);
    }

    public Func<Exchange, Task<HttpResponseMessage>> Handle { get; set; } = exchange => exchange.Commit();

    public static HttpResponseMessage Reply(int status, string body) =>
        new((HttpStatusCode)status) { Content = new StringContent(body) };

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
        return await Handle(new Exchange(Names.GetValueOrDefault(statement, ""), body, Commit, cancellationToken));

        async Task<HttpResponseMessage> Commit()
        {
            var parameters = Encoding.UTF8.GetBytes(body["parameters"].ToJsonString());
            var result = await _engine.RunAsync(new CypherRequest("", statement, parameters, false), default);
            var reply = new Values { ["data"] = new Values { ["fields"] = result.Columns, ["values"] = result.Rows } };
            return Reply(202, Encoding.UTF8.GetString(CypherJson.Encode(reply).Span));
        }
    }
}
