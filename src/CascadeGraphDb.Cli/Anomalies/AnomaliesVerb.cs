using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>The oddest stories and cascades, each with its reason.</summary>
internal sealed class AnomaliesVerb : Verb
{
    private readonly Option<int?> _top;
    private readonly Option<bool> _json;
    private readonly TablesOutput _output;
    private readonly NetworkSource _source;
    private readonly FindingsOption _write;

    public AnomaliesVerb()
        : base(
            "anomalies",
            "Rank the stories and cascades that are least like others of their size.",
            "anomalies",
            "anomalies --votes votes.csv --fans fans.csv --top 20 --out findings")
    {
        _top = this.Count("--top", "How many of each to show. [default: 10]");
        _json = this.AddJsonFlag("Print them as JSON.");
        _output = new TablesOutput(this, "Write every score to this folder.");
        _source = new NetworkSource(this);
        _write = new FindingsOption(this, _source, "Store each score, reason, percentile and flag in the graph.");
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        int top = args.Positive(_top) ?? TableViews.UsualTop;
        var (storyTable, cascadeTable) = (InferenceTables.StoryAnomalies, InferenceTables.CascadeAnomalies);
        GraphTarget? graph = _write.Read(args, terminal);
        using ResultWriter? writer = _output.Open(args, _source.Input.Files(args), storyTable, cascadeTable);
        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        var signatures = source.Analyze(Signature.OfBoth, terminal, cancellation);
        IReadOnlyList<Anomaly> stories = Anomalies.Rank(signatures.Select(one => one.Story));
        IReadOnlyList<Anomaly> cascades = Anomalies.Rank(signatures.SelectMany(one => one.Cascades));
        writer?.Add(storyTable, stories);
        writer?.Add(cascadeTable, cascades);
        writer?.Commit();
        await FindingsOption.WriteAsync(
            graph, terminal, cancellation, (storyTable, stories), (cascadeTable, cascades));

        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject
            {
                ["stories"] = storyTable.ToJson(stories.Take(top)),
                ["cascades"] = cascadeTable.ToJson(cascades.Take(top)),
            });
            return ExitCode.Done;
        }

        terminal.Print(Title(stories, "story", "stories"), storyTable, stories.Take(top));
        terminal.Print(Title(cascades, "cascade", "cascades"), cascadeTable, cascades.Take(top));
        terminal.Print("Up to about 5% of ordinary data is flagged, so a flag is a lead to follow, not a verdict.");
        return ExitCode.Done;
    }

    private static string Title(IReadOnlyList<Anomaly> scored, string one, string many) =>
        $"The oddest of {Words.Count(scored.Count, one, many)} with {Anomalies.SmallestSize} members or more, "
        + $"with {Words.Count(scored.Count(anomaly => anomaly.Flagged), "flag")} in all:";
}
