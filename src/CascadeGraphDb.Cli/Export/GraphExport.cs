using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The part of <c>export</c> that writes stories as GraphML or GEXF.</summary>
internal sealed class GraphExport
{
    private const int LongestFileName = 255;

    private readonly GraphFormat _format;

    /// <summary>Each story's file, or null for standard output.</summary>
    private readonly Dictionary<string, string?> _paths;
    private readonly bool _json;

    /// <summary>Checks the options, and touches nothing.</summary>
    public GraphExport(GraphFormat format, IReadOnlyCollection<string> stories, string? place, bool json)
    {
        (_format, _json) = (format, json);
        string name = format.ToString().ToLowerInvariant();
        place = place switch
        {
            _ when stories.Count == 0 => throw new InputException($"--format {name} needs --story ID."),
            "" => throw new InputException("--out needs the name of a file or a folder."),
            null or "-" when stories.Count > 1 =>
                throw new InputException("Several stories need a folder: give --out DIR."),
            null or "-" when json =>
                throw new InputException("--json needs --out, or it would be printed into the graph."),
            "-" => null,
            _ => place,
        };
        if (place is not null && (Directory.Exists(place) || !(Path.HasExtension(place) || File.Exists(place))))
        {
            _paths = stories.ToDictionary(id => id, string? (id) => Path.Combine(place, FileName(id, name)));
            return;
        }

        _paths = stories.Count > 1
            ? throw new InputException($"Several stories need a folder, and {place} names a file.")
            : FormatOf(Path.GetExtension(place)) is { } named && named != format
                ? throw new InputException($"--format is {name}, but the name {place} says otherwise.")
                : new() { [stories.Single()] = place };
    }

    /// <summary>The graph format that a value of --format, or a file's ending, names.</summary>
    public static GraphFormat? FormatOf(string? name) => name?.ToLowerInvariant() switch
    {
        "graphml" or ".graphml" => GraphFormat.GraphML,
        "gexf" or ".gexf" => GraphFormat.Gexf,
        _ => null,
    };

    public static InputException NoResults(string storyId) =>
        new($"The graph has no results for a story with the id '{storyId}'.");

    public async Task RunAsync(GraphTarget target, Terminal terminal, CancellationToken cancellation)
    {
        OrderedDictionary<string, GraphFile> graphs = await target.UseAsync(terminal, ReadAsync, cancellation);
        if (_paths.Keys.Except(graphs.Keys).FirstOrDefault() is { } missing)
        {
            throw NoResults(missing);
        }

        foreach (var (id, graph) in graphs)
        {
            Write(id, graph, terminal);
        }

        if (_json)
        {
            terminal.PrintJson(new JsonObject
            {
                ["stories"] = graphs.Count,
                ["nodes"] = graphs.Values.Sum(graph => graph.NodeCount),
                ["edges"] = graphs.Values.Sum(graph => graph.EdgeCount),
                ["files"] = new JsonArray([.. graphs.Keys.Select(id => _paths[id])]),
            });
        }

        async Task<OrderedDictionary<string, GraphFile>> ReadAsync(CascadeStore store)
        {
            OrderedDictionary<string, GraphFile> read = [];
            await foreach (StoredStory story in store.ReadResultsAsync(_paths.Keys, cancellation))
            {
                read[story.StoryId] =
                    new GraphFile(story, await store.ReadInfluencesAsync(story.StoryId, cancellation));
            }

            return read;
        }
    }

    /// <summary>An id may hold a slash, or anything else, and must not lead out of the folder.</summary>
    private static string FileName(string id, string ending) =>
        $"{Uri.EscapeDataString(id)}.{ending}" is { Length: <= LongestFileName } name
            ? name
            : throw new InputException($"The story id '{id}' is too long to name a file. Give --out FILE.{ending}.");

    private void Write(string id, GraphFile graph, Terminal terminal)
    {
        if (graph.EdgeCount == 0)
        {
            terminal.Say(graph.NodeCount == 0
                ? $"warning: '{id}' has no cascades, or more phi components than --max-phi-components let through."
                : $"warning: '{id}' has no INFLUENCED relationships. Compute it with --influence dominant or all.");
        }

        if (_paths[id] is not { } path)
        {
            graph.Write(terminal.Out, _format);
            return;
        }

        graph.Write(path, _format);
        if (!_json)
        {
            terminal.Print(
                $"Wrote {Words.Count(graph.NodeCount, "voter")} and {Words.Count(graph.EdgeCount, "edge")} to {path}.");
        }
    }
}
