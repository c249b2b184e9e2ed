using CascadeGraphDb.Statistics.Inference;
using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>The estimated transmission rate, the exposure curve and the shuffle test.</summary>
internal static class TransmissionSection
{
    private const int MostFriends = 20;

    /// <summary>With fewer, a point's interval would dwarf the rest of the curve.</summary>
    private const int FewestExposed = 30;

    private static readonly Measure<ShuffledMeasure>[] Shuffled =
    [
        new("Measure", measure => Value.Text($"{measure.Label}")),
        new("Real", measure => Value.Number(measure.Real)),
        new("Shuffled", measure => Value.Number(measure.Shuffled)),
        new("Their range", measure => new($"{Number(measure.Lowest)} to {Number(measure.Highest)}")),
    ];

    private static Html NoFanGraph => $"""
        The transmission rate and the test of influence need a fan graph, which shows who saw a vote and did not follow.
        """;

    /// <summary>Whether it is influence, and then how strong the link between friends' votes is.</summary>
    public static Html Headline(Study study) => study.Transmission switch
    {
        null => NoFanGraph,
        { Overall: { } rate } when study.Influence is { } test => Html.Of($"""
            <b>{test.Verdict}</b> {Rate(rate)} {(test.ShowsInfluence
                ? "Shared tastes may explain part of that, and friends who are online together also pass the test."
                : "Shared tastes can explain that, and the cascades too.")}
            """),
        { Overall: { } rate } => Html.Of($"{Rate(rate)} That is association: it was not tested for influence."),
        _ => Html.Empty,
    };

    public static Section Write(Study study, Gallery gallery) => new(
        "transmission",
        "Transmission",
        study.Transmission is not { } estimate ? Html.Of($"<p>{NoFanGraph}</p>") : Html.Of($"""
            <div class="figures">{Curve(estimate, gallery)}<div>
            <p>{(estimate.Overall is { } rate ? Rate(rate) : "No voter has a fan who had not voted yet.")} This is the
            transmission rate of the independent cascade model, in which each vote gives each fan one chance to follow.
            Anyone may also vote unprompted, and {Counted((long)Math.Round(estimate.SpontaneousFanVotes), "fan vote")}
            would have come anyway. {study.SampleNote(estimate.Stories.Count)}</p>
            <p>It holds only if the links include the fans who did not vote, and friends who merely share tastes raise
            it. φ in this report uses α = {Number(study.Options.Cascades.Alpha, 6)} whatever the estimate.
            {Html.If(study.UsesStatedParents, $"This section follows the fan links alone, not the stated parents.")}</p>
            {estimate.Warnings.Select(warning => Html.Of($"<p class=\"warning\">{warning}</p>"))}</div></div>
            {(study.Influence is { } test ? Test(test, study) : Html.Empty)}
            """));

    private static string Rate(Rate rate) =>
        $"Beyond what chance explains, a fan follows a friend's vote at a rate of {Number(rate.Value)} "
        + $"(95% interval {Number(rate.Low)} to {Number(rate.High)}).";

    private static Html Test(InfluenceTest test, Study study) => $"""
        <h3>Is it influence?</h3>
        <p>Shuffling the times among each story's voters keeps who voted and who knows whom, and destroys who came
        first. What is left is what shared tastes alone would give. {test.Verdict}
        {study.SampleNote(test.Stories)}</p>
        {Shuffled.Table(test.Measures, "Real and shuffled")}
        """;

    private static Html Curve(TransmissionEstimate estimate, Gallery gallery)
    {
        Estimate[] curve = [.. estimate.ExposureCurve
            .Where(point => point is { Friends: <= MostFriends, Exposed: >= FewestExposed })
            .Select(point => new Estimate(point.Friends, point.Chance.Value, point.Chance.Low, point.Chance.High))
            .Select(point => point.Times(100))];
        return curve.Length < 2 ? Html.Empty : gallery.Show(TrendPlot.Draw(
            "exposure-curve",
            "The exposure curve: the chance of voting once so many friends have, and before one more does, "
            + "with 95% intervals.",
            curve,
            ("Friends who have voted", Scale.Linear(0, curve[^1].X, 10, whole: true)),
            ("Chance of voting (%)", Scale.Linear(0, curve.Max(point => point.High), 6))));
    }
}
