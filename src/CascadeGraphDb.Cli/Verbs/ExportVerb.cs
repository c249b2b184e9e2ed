using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class ExportVerb : Verb
{
    private readonly OutputOptions _output;
    private readonly Option<string[]> _stories;
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;

    public ExportVerb()
        : base("export", "Write the result tables from the graph.", "export --out results")
    {
        _output = new OutputOptions(this);
        _stories = this.With(new Option<string[]>("--story") { Description = "This story only. May be repeated.", HelpName = "id" });
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        GraphTarget target = _graph.Read(args, terminal).Existing();
        HashSet<string>? only = args.GetValue(_stories) is [_, ..] named ? [.. named] : null;
        using var writer = new ResultWriter(_output.Folder(args), _output.WriteOptions(args));
        var (written, backlog) = await target.UseAsync(terminal, WriteAsync, cancellation);
        if (only?.Except(written).FirstOrDefault() is { } missing)
        {
            throw new InputException($"The graph has no results for a story with the id '{missing}'.");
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
            terminal.Print($"Wrote the tables of {written.Count:N0} stories to {_output.Folder(args)}.");
        }

        return ExitCode.Done;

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
