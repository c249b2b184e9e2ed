using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using CascadeGraphDb.Graph;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>
/// A loopback server that passes Query API requests to an embedded graph, unless the test answers first.
/// </summary>
internal sealed class RelayServer : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly WebApplication _app;
    private readonly EmbeddedClient _graph;

    public RelayServer()
    {
        _graph = new EmbeddedClient(_folder.Root);
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(IPAddress.Loopback, 0));
        _app = builder.Build();
        _app.Run(AnswerOrRefuse);
        _app.StartAsync().GetAwaiter().GetResult();
    }

    public string Uri => _app.Urls.Single();

    /// <summary>Gives the status code with which a statement fails, or null to let it through.</summary>
    public Func<string, string?> Fault { get; set; } = _ => null;

    /// <summary>The user and password of each request.</summary>
    public ConcurrentQueue<string> Logins { get; } = new();

    /// <summary>The path of each request, which names its database.</summary>
    public ConcurrentQueue<string> Paths { get; } = new();

    public async Task<JsonNode> Query(string cypher) =>
        (await Run.Of("query", cypher, "--uri", Uri, "--format", "json")).Json;

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        await _graph.DisposeAsync();
        _folder.Dispose();
    }

    private async Task AnswerOrRefuse(HttpContext context)
    {
        try
        {
            await Answer(context);
        }
        catch (GraphException refusal) when (refusal.Fault == GraphFault.Rejected)
        {
            context.Response.StatusCode = StatusCodes.Status400BadRequest;
            var error = new { code = "Neo.ClientError.Statement.SyntaxError", message = refusal.Message };
            await context.Response.WriteAsJsonAsync(new { errors = new[] { error } });
        }
    }

    private async Task Answer(HttpContext context)
    {
        var login = context.Request.Headers.Authorization.ToString().Replace("Basic ", "");
        Paths.Enqueue(context.Request.Path);
        Logins.Enqueue(Encoding.UTF8.GetString(Convert.FromBase64String(login)));
        var request = await JsonNode.ParseAsync(context.Request.Body);
        var statement = (string)request["statement"];
        context.Response.StatusCode = StatusCodes.Status202Accepted;
        if (Fault(statement) is { } code)
        {
            await context.Response.WriteAsJsonAsync(new { errors = new[] { new { code, message = "Not now." } } });
            return;
        }

        var parameters = Encoding.UTF8.GetBytes(request["parameters"].ToJsonString());
        var relayed = new CypherRequest("relayed", statement, parameters, false)
        {
            CountChanges = request["includeCounters"] is not null,
        };

        // The embedded engine has no other transactions to show or end.
        var result = statement.StartsWith("SHOW TRANSACTIONS", StringComparison.Ordinal)
            ? new CypherResult(["message"], [])
            : await _graph.RunAsync(relayed, default);
        (context.Response.ContentType, var reply) =
            QueryApiReply.Of(context.Request.Headers.Accept, result.Columns, result.Rows, result.Changes);
        await context.Response.WriteAsync(reply);
    }
}
