using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Has a folder of its own and ignores NEO4J_URI, so that made-up data never lands among real data by default.
/// </summary>
internal sealed class DemoVerb : Verb
{
    public const string Folder = "cascadegraph-demo";

    private const long Rows = 5;

    private readonly Option<string> _out;
    private readonly Option<bool> _json;
    private readonly GraphOptions _graph;

    public DemoVerb()
        : base(
            "demo",
            "Make up a small network, sync it into an embedded graph, and query it.",
            "demo",
            "demo --out sample")
    {
        _out = this.Text("--out", "dir", "Also write the sample there, as votes.csv, fans.csv and titles.csv.");
        _json = this.AddJsonFlag();
        _graph = new GraphOptions(this, defaultFolder: Folder);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        GraphTarget target = _graph.Read(args, terminal, heedEnvironment: false);
        Network network = DemoSample.Create();
        if (args.GetValue(_out) is { } folder)
        {
            DemoFiles.Write(network, folder);
        }

        var (stories, tiers) = (NamedQuery.Find("top-stories"), NamedQuery.Find("cascade-tiers"));
        var (summary, top, tiersOfTop) = await target.UseAsync(terminal, SyncAndQueryAsync, cancellation);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(Json.From(summary));
            return ExitCode.Done;
        }

        NetworkCounts counts = network.Counts;
        terminal.Print($"Synced a made-up network: {counts.Users:N0} users, {counts.Links:N0} fan links, "
            + $"{counts.Votes:N0} votes on {counts.Stories} stories.");
        Show(stories.Purpose, stories, top);
        Show(
            $"The top cascade of {top.Rows[0][0]}. "
            + "The story reached the voters of a tier alike; phi says how strongly.",
            tiers,
            tiersOfTop);
        string option = target.Server is null ? "--db" : "--uri";
        string graph = $"{target}" is var name && name.Contains(' ') ? $"{option} \"{name}\"" : $"{option} {name}";
        terminal.Print($"Next: cascadegraph query --name top-stories {graph}");
        terminal.Print($"Watch these stories spread: cascadegraph explore {graph}");
        return ExitCode.Done;

        async Task<(ComputeSummary, CypherResult, CypherResult)> SyncAndQueryAsync(CascadeStore store)
        {
            int found = (await store.ReadStatusAsync(cancellation)).Stories;
            bool holdsOthers = found > network.StoryIds.Count
                || (found > 0 && (await store.ReadNetworkAsync(cancellation)).StoryIds.Except(network.StoryIds).Any());
            if (holdsOthers)
            {
                throw new InputException(
                    $"{target} holds other stories, which the demo's must not join. Give another --db.");
            }

            await store.LoadAsync(network, cancellation);
            ComputeSummary computed = await store.ComputeAsync(cancellation: cancellation);
            if (computed.Failures is [var failure, ..])
            {
                throw new GraphException(GraphFault.Rejected, failure.Error);
            }

            Dictionary<string, object?> parameters = new() { ["limit"] = Rows };
            CypherResult best = await store.QueryAsync(stories, parameters, cancellation);
            parameters["storyId"] = best.Rows[0][0];
            return (computed, best, await store.QueryAsync(tiers, parameters, cancellation));
        }

        void Show(string heading, NamedQuery query, CypherResult result)
        {
            terminal.Print();
            terminal.Print(heading);
            string[] lines = query.Text.Split('\n');
            foreach (string line in lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal)))
            {
                terminal.Print("  " + line);
            }

            terminal.PrintTable(result.Columns, result.Rows);
        }
    }
}
