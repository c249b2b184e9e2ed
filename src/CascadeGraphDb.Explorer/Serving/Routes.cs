using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace CascadeGraphDb.Explorer;

/// <summary>Answers the requests that the <see cref="Guard"/> has let in.</summary>
/// <param name="source">The data.</param>
/// <param name="options">The limits.</param>
/// <param name="stopping">
/// Reads end with the server and not with their request: they are shared, and the embedded engine can drop one only by
/// starting again.
/// </param>
internal sealed class Routes(IStorySource source, ExplorerOptions options, CancellationToken stopping)
{
    private readonly StoryCatalog _catalog = new(source, options.Time, stopping);
    private readonly OpenStories _stories = new(source, options.Cascades, stopping);
    private readonly CypherConsole _console = new(source.Store, options, stopping);

    public async Task AnswerAsync(HttpContext context)
    {
        try
        {
            await RouteAsync(context.Request, context.Response);
        }
        catch (Exception exception) when (!context.Response.HasStarted && !stopping.IsCancellationRequested)
        {
            var (status, message) = Explain(exception);
            context.Response.StatusCode = status;
            await context.Response.WriteAsJsonAsync(new { Error = options.Reword(message) });
        }
    }

    private static string Required(HttpRequest request, string name) =>
        (string?)request.Query[name] ?? throw new InputException($"The request needs '{name}'.");

    private static T? Number<T>(HttpRequest request, string name)
        where T : struct, IParsable<T> => (string?)request.Query[name] is not { } text ? null
        : T.TryParse(text, CultureInfo.InvariantCulture, out T number) ? number
        : throw new InputException($"'{text}' is not a number that {name} can be.");

    private async Task RouteAsync(HttpRequest request, HttpResponse response)
    {
        string path = request.Path.Value ?? "";
        string method = path == "/api/query" ? HttpMethods.Post : HttpMethods.Get;
        if (request.Method != method)
        {
            (response.StatusCode, response.Headers.Allow) = (Status405MethodNotAllowed, method);
        }
        else if (path == "")
        {
            response.Redirect($"{request.PathBase}/");
        }
        else
        {
            await (path == "/" ? PageFiles.SendIndexAsync(response)
                : PageFiles.Types.ContainsKey(path) ? PageFiles.SendAsync(response, path)
                : response.WriteAsJsonAsync(await ReplyToAsync(path, request)));
        }
    }

    private async Task<object> ReplyToAsync(string path, HttpRequest request)
    {
        return path switch
        {
            "/api/source" => new { Name = options.SourceName, IsGraph = source.Store is not null },
            "/api/stories" => (await _catalog.GetAsync()).Page(
                request.Query["search"].ToString(),
                (string?)request.Query["sort"] ?? "fanVotes",
                ascending: request.Query["order"] == "ascending",
                Number<int>(request, "page") ?? 1),
            "/api/version" => new { (await _stories.StampAsync(Required(request, "story"))).Version },
            "/api/story" => StoryPicture.Of(await OpenAsync(), request.Query["seed"]),
            "/api/voter" => await VoterAsync(Required(request, "user")),
            "/api/queries" => _console.NamedQueries(),
            "/api/query" => await _console.RunAsync(request.Body),
            _ => throw new NotFoundException("There is no such page."),
        };

        Task<OpenStory> OpenAsync() => _stories.GetAsync(Required(request, "story"), Number<double>(request, "alpha"));

        async Task<VoterDetails> VoterAsync(string user) =>
            VoterDetails.Of((await OpenAsync()).Result, user, await source.ReadVotesOfAsync(user, stopping));
    }

    private (int Status, string Message) Explain(Exception exception)
    {
        switch (exception)
        {
            case InputException:
                return (Status400BadRequest, exception.Message);
            case BadHttpRequestException bad:
                return (bad.StatusCode, bad.Message);
            case NotFoundException:
                return (Status404NotFound, exception.Message);
            case GraphException:
                return (Status503ServiceUnavailable, $"The graph cannot be read at the moment. {exception.Message}");
            default:
                options.OnFault?.Invoke(exception);
                return (Status500InternalServerError, $"A fault in the explorer itself: {exception.GetType().Name}.");
        }
    }
}

/// <summary>A link names something that is not there.</summary>
internal sealed class NotFoundException(string message) : Exception(message);
