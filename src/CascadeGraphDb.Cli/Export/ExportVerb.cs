using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class ExportVerb : Verb
{
    private static readonly HashSet<string?> Pictures =
        new(["png", "svg", "jpg", "jpeg", "gif", "webp", "pdf", "html", "htm"], StringComparer.OrdinalIgnoreCase);

    private readonly OutputOptions _output;
    private readonly Option<string[]> _stories;
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;

    public ExportVerb()
        : base(
            "export",
            "Write the result tables from the graph, or a story for Gephi or Cytoscape.",
            "export --out results",
            "export --story story-01 --format gexf --out story-01.gexf")
    {
        _output = new OutputOptions(this, "graphml|gexf");
        _output.Out.Required = false;
        _output.Out.HelpName = "path";
        _output.Out.Description = "The tables' folder. For a graph: a file or a folder. [graphs: standard output]";
        _stories = this.Texts("--story", "id", "This story only. May be repeated.");
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        HashSet<string>? only = args.GetValue(_stories) is [_, ..] named ? [.. named] : null;
        string? place = args.GetValue(_output.Out);
        RefuseOtherKindsOfFile(args.GetValue(_output.Format), place, only);
        if (GraphExport.FormatOf(args.GetValue(_output.Format) ?? Path.GetExtension(place)) is not { } format)
        {
            await WriteTablesAsync(args, only, terminal, cancellation);
        }
        else
        {
            _output.RefuseTableOptions(args, "GraphML or GEXF");
            await new GraphExport(format, only ?? [], place, args.GetValue(_json))
                .RunAsync(_graph.Read(args, terminal).Existing(), terminal, cancellation);
        }

        return ExitCode.Done;
    }

    /// <summary>Without this, x.png would become a folder of tables.</summary>
    private static void RefuseOtherKindsOfFile(string? format, string? place, HashSet<string>? only)
    {
        string ending = Directory.Exists(place) ? "" : Path.GetExtension(place ?? "").TrimStart('.');
        if (new[] { format, ending }.FirstOrDefault(Pictures.Contains) is { } picture)
        {
            string story = only?.First() ?? "ID";
            throw new InputException(
                $"export writes tables and graph files, not {picture.ToUpperInvariant()}. For pictures of a story, run "
                + $"'cascadegraph report --story {story} --out report.html --plots DIR' or 'cascadegraph explore'. "
                + $"To draw it in Gephi or Cytoscape, give --story {story} --out NAME.gexf or NAME.graphml.");
        }
    }

    private async Task WriteTablesAsync(
        ParseResult args, HashSet<string>? only, Terminal terminal, CancellationToken cancellation)
    {
        WriteOptions options = _output.WriteOptions(args);
        string folder = args.GetValue(_output.Out)
            ?? throw new InputException("The tables need a folder: give --out DIR.");
        GraphTarget target = _graph.Read(args, terminal).Existing();
        using var writer = new ResultWriter(folder, options);
        var (written, backlog) = await target.UseAsync(terminal, WriteAsync, cancellation);
        if (only?.Except(written).FirstOrDefault() is { } missing)
        {
            throw GraphExport.NoResults(missing);
        }

        writer.Commit();
        if (backlog > 0)
        {
            terminal.Say($"warning: Stories whose results are missing or out of date: {backlog:N0}. Run compute.");
        }

        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject { ["stories"] = written.Count, ["backlog"] = backlog });
        }
        else
        {
            terminal.Print($"Wrote the tables of {Words.Count(written.Count, "story", "stories")} to {folder}.");
        }

        async Task<(List<string>, int)> WriteAsync(CascadeStore store)
        {
            List<string> ids = [];
            await foreach (StoredStory story in store.ReadResultsAsync(only, cancellation))
            {
                writer.Add(story);
                ids.Add(story.StoryId);
            }

            return (ids, only is null ? (await store.ReadStatusAsync(cancellation)).Backlog : 0);
        }
    }
}
