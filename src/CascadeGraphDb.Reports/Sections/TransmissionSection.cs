using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>The estimated transmission rate, and the exposure curve.</summary>
internal static class TransmissionSection
{
    private const int MostFriends = 20;

    /// <summary>With fewer, a point's interval would dwarf the rest of the curve.</summary>
    private const int FewestExposed = 30;

    public static Html Headline(Study study) => study.Transmission.Overall is { } rate
        ? Html.Of($"""
            A vote led a fan to vote with an estimated chance of {Number(rate.Value)}
            (95% interval {Number(rate.Low)} to {Number(rate.High)}).
            """)
        : Html.Empty;

    public static Section Write(Study study, Gallery gallery)
    {
        Estimate[] curve = [.. study.Transmission.ExposureCurve
            .Where(point => point is { Friends: <= MostFriends, Exposed: >= FewestExposed })
            .Select(point => new Estimate(point.Friends, point.Chance.Value, point.Chance.Low, point.Chance.High))
            .Select(point => point.Times(100))];
        Html figure = curve.Length < 2 ? Html.Empty : gallery.Show(TrendPlot.Draw(
            "exposure-curve",
            "The exposure curve: the chance of voting once so many friends have, and before one more does, "
            + "with 95% intervals.",
            curve,
            ("Friends who have voted", Scale.Linear(0, curve[^1].X, 10, whole: true)),
            ("Chance of voting (%)", Scale.Linear(0, curve.Max(point => point.High), 6))));
        return new("transmission", "Transmission", $"""
            <div class="figures">{figure}<div>
            <p>{Headline(study)} This is the transmission rate of the independent cascade model, in which each vote
            gives each fan one chance to follow, and anyone may also vote unprompted.</p>
            <p>It holds only if the links include the fans who did not vote. Friends who merely share tastes raise it,
            so it is not proof of influence. φ in this report uses α = {Number(study.Options.Cascades.Alpha, 6)}
            whatever the estimate.</p></div></div>
            """);
    }
}
