using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>The transmission rate, overall and for each story, the exposure curve, and the shuffle test.</summary>
internal sealed class EstimateVerb : Verb
{
    private const string NeedsFans =
        "estimate needs a fan graph (--fans FILE), which shows the fans who saw a vote and did not follow it.";

    private readonly Option<int?> _shuffles, _seed, _top;
    private readonly Option<bool> _json;
    private readonly TablesOutput _output;
    private readonly NetworkSource _source;
    private readonly FindingsOption _write;

    public EstimateVerb()
        : base(
            "estimate",
            "Estimate the transmission rate alpha, and test whether the timing of votes shows influence.",
            "estimate --shuffles 199",
            "estimate --votes votes.csv --fans fans.csv --out findings")
    {
        _shuffles = this.Count("--shuffles", "Test for influence with this many shuffles of the times, such as 199.");
        _seed = this.Count("--seed", "Fixes the shuffles. [default: 1]");
        _top = this.Count("--top", "How many rows of each table to show. [default: 10]");
        _json = this.AddJsonFlag("Print the estimate, every story and the whole curve as JSON.");
        _output = new TablesOutput(this, "Write every story's rate and the whole curve to this folder.");
        _source = new NetworkSource(this, Inputs.Votes | Inputs.Fans);
        _write = new FindingsOption(this, _source, "Store each story's rate in the graph.");
        Without("--alpha", "--tiers", "--max-phi-components", "--parent-rule", "--early-votes");
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        int top = args.Positive(_top) ?? TableViews.UsualTop;
        ShuffleOptions? shuffles = args.GetValue(_shuffles) is { } count and not 0
            ? new() { Shuffles = count, Seed = args.GetValue(_seed) ?? 1 }
            : null;
        var (rates, curve) = (InferenceTables.Transmission, InferenceTables.ExposureCurve);
        GraphTarget? graph = _write.Read(args, terminal);
        using ResultWriter? writer =
            _output.Open(args, _source.Input.Files(args), rates, curve, InferenceTables.Shuffled);
        SourcedNetwork source = await ReadAsync(args, terminal, cancellation);
        var (network, options, threads) = source;
        var estimate = TransmissionEstimate.Of(network, options, threads, cancellation);
        InfluenceTest? test = shuffles is null ? null : await terminal.WithProgressAsync(show =>
            Task.FromResult(InfluenceTest.Of(
                network,
                options,
                shuffles with { Threads = threads },
                (done, total) => show("Shuffling", done, total),
                cancellation)));
        writer?.Add(rates, estimate.Stories);
        writer?.Add(curve, estimate.ExposureCurve);
        if (test is not null)
        {
            writer?.Add(InferenceTables.Shuffled, test.Measures);
        }

        writer?.Commit();
        await FindingsOption.WriteAsync(graph, terminal, cancellation, (rates, estimate.Stories));
        estimate.Warnings.ToList().ForEach(warning => terminal.Say($"warning: {warning}"));
        source.WarnIfNone(estimate.Stories.Sum(story => (long)story.FanVotes), terminal);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(EstimateViews.JsonOf(estimate, test));
        }
        else
        {
            EstimateViews.Print(terminal, estimate, test, top);
        }

        return ExitCode.Done;
    }

    private async Task<SourcedNetwork> ReadAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        if (_source.Input.Files(args) is { Votes: [_, ..], Fans: [] })
        {
            throw new InputException(NeedsFans);
        }

        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        if (source.Network is { Counts.Links: 0, HasStatedParents: true })
        {
            throw new InputException($"{NeedsFans} Stated parents show only those who did.");
        }

        if (source is { Network.HasStatedParents: true, Options.Parents: ParentUse.Stated or ParentUse.Fallback })
        {
            terminal.Say("warning: the rate follows the fan links alone, not the stated parents.");
        }

        return source;
    }
}
