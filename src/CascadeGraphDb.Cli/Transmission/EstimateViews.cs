using System.Text.Json.Nodes;
using CascadeGraphDb.Statistics.Inference;
using static System.FormattableString;

namespace CascadeGraphDb.Cli;

/// <summary>An estimate and its test, for programs and for people.</summary>
internal static class EstimateViews
{
    private const string Untested = "This measures association, not influence: friends who like the same things "
        + "raise it too. --shuffles 199 tests the timing for influence.";

    public static JsonObject JsonOf(TransmissionEstimate estimate, InfluenceTest? test) => new()
    {
        ["alpha"] = estimate.Overall?.Value,
        ["alphaLow"] = estimate.Overall?.Low,
        ["alphaHigh"] = estimate.Overall?.High,
        ["exposures"] = Exposures(estimate),
        ["fanVotes"] = FanVotes(estimate),
        ["exposureCurve"] = InferenceTables.ExposureCurve.ToJson(estimate.ExposureCurve),
        ["stories"] = InferenceTables.Transmission.ToJson(estimate.Stories),
        ["spontaneousRate"] = estimate.SpontaneousRate,
        ["spontaneousFanVotes"] = estimate.SpontaneousFanVotes,
        ["influenceTest"] = JsonOf(test),
        ["verdict"] = test?.Verdict ?? Untested,
        ["warnings"] = Json.ArrayOf(estimate.Warnings),
    };

    public static JsonObject? JsonOf(InfluenceTest? test) => test is null ? null : new()
    {
        ["pValue"] = test.PValue,
        ["z"] = test.Z,
        ["shuffles"] = test.Shuffles,
        ["showsInfluence"] = test.ShowsInfluence,
        ["measures"] = InferenceTables.Shuffled.ToJson(test.Measures),
    };

    public static void Print(Terminal terminal, TransmissionEstimate estimate, InfluenceTest? test, int top)
    {
        if (estimate.Overall is not var (alpha, low, high))
        {
            terminal.Print("No voter has a fan who had not voted yet, so there is no rate to estimate.");
            return;
        }

        terminal.Print(Invariant($"alpha = {alpha:G4} (95% interval {low:G4} to {high:G4}), from ")
            + $"{Words.Count(Exposures(estimate), "exposure")} and {Words.Count(FanVotes(estimate), "fan vote")}.");
        terminal.Print(Invariant($"A user votes on a story unprompted with the chance {estimate.SpontaneousRate:G3}, ")
            + Invariant($"which explains {estimate.SpontaneousFanVotes:N0} of the fan votes."));
        terminal.Print(test?.Verdict ?? Untested);
        if (test is not null)
        {
            terminal.Print("The data beside their shuffled copies:", InferenceTables.Shuffled, test.Measures);
        }

        terminal.Print(
            "The chance of voting after so many friends have:",
            InferenceTables.ExposureCurve,
            estimate.ExposureCurve.Take(top));
        terminal.Print(
            "The stories with the highest rates, by the low end of their intervals:",
            InferenceTables.Transmission,
            estimate.Stories.OrderByDescending(story => story.Rate?.Low).Take(top));
    }

    private static long Exposures(TransmissionEstimate estimate) => estimate.Stories.Sum(story => story.Exposures);

    private static long FanVotes(TransmissionEstimate estimate) => estimate.Stories.Sum(story => (long)story.FanVotes);
}
