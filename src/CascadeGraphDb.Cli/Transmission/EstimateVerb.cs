using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>The transmission rate, overall and for each story, and the exposure curve.</summary>
internal sealed class EstimateVerb : Verb
{
    private readonly Option<int?> _top;
    private readonly Option<bool> _json;
    private readonly TablesOutput _output;
    private readonly NetworkSource _source;
    private readonly FindingsOption _write;

    public EstimateVerb()
        : base(
            "estimate",
            "Estimate the transmission rate alpha, and the chance of voting after k friends have.",
            "estimate",
            "estimate --votes votes.csv --fans fans.csv --out findings")
    {
        _top = this.Count("--top", "How many rows of each table to show. [default: 10]");
        _json = this.AddJsonFlag("Print the estimate, every story and the whole curve as JSON.");
        _output = new TablesOutput(this, "Write every story's rate and the whole curve to this folder.");
        _source = new NetworkSource(this, Inputs.Votes | Inputs.Fans);
        _write = new FindingsOption(this, _source, "Store each story's rate in the graph.");
        Without("--alpha", "--tiers", "--max-phi-components");
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        int top = args.Positive(_top) ?? TableViews.UsualTop;
        var (rates, curve) = (InferenceTables.Transmission, InferenceTables.ExposureCurve);
        GraphTarget? graph = _write.Read(args, terminal);
        using ResultWriter? writer = _output.Open(args, _source.Input.Files(args), rates, curve);
        var (network, options, threads) = await _source.ReadAsync(args, terminal, cancellation);
        var estimate = TransmissionEstimate.Of(network, options, threads, cancellation);
        writer?.Add(rates, estimate.Stories);
        writer?.Add(curve, estimate.ExposureCurve);
        writer?.Commit();
        await FindingsOption.WriteAsync(graph, terminal, cancellation, (rates, estimate.Stories));

        long exposures = estimate.Stories.Sum(story => story.Exposures);
        long fanVotes = estimate.Stories.Sum(story => (long)story.FanVotes);
        if (exposures > 0 && network.Counts.Users == network.Counts.Voters && network.Counts.Stories == 1)
        {
            terminal.Say("warning: every user voted. If the links leave out fans who did not, the rate is too high.");
        }

        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject
            {
                ["alpha"] = estimate.Overall?.Value,
                ["alphaLow"] = estimate.Overall?.Low,
                ["alphaHigh"] = estimate.Overall?.High,
                ["exposures"] = exposures,
                ["fanVotes"] = fanVotes,
                ["exposureCurve"] = curve.ToJson(estimate.ExposureCurve),
                ["stories"] = rates.ToJson(estimate.Stories),
            });
        }
        else if (estimate.Overall is var (alpha, low, high))
        {
            terminal.Print(
                FormattableString.Invariant($"alpha = {alpha:G4} (95% interval {low:G4} to {high:G4}), from ")
                + $"{Words.Count(exposures, "exposure")} and {Words.Count(fanVotes, "fan vote")}.");
            terminal.Print("The chance of voting after so many friends have:", curve, estimate.ExposureCurve.Take(top));
            terminal.Print(
                "The most contagious stories, by the low end of their intervals:",
                rates,
                estimate.Stories.OrderByDescending(story => story.Rate?.Low).Take(top));
        }
        else
        {
            terminal.Print("No voter has a fan who had not voted yet, so there is no rate to estimate.");
        }

        return ExitCode.Done;
    }
}
