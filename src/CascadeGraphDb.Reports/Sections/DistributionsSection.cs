using System.Text.Json;
using CascadeGraphDb.Statistics;
using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>Each of the six properties: its plot, beside its fits.</summary>
internal static class DistributionsSection
{
    private static readonly Measure<FitComparison>[] Comparisons =
    [
        new(
            "Vuong's test",
            test => Value.Text($"{Capital(test.First.Label())} against {test.Second.Label()}"),
            "Which of two families fits the same range better. It favours neither unless p is below 0.1."),
        new("Range", test => new($"{(test.From is { } from ? $"from {Number(from)}" : "all")}")),
        new("Statistic", test => Value.Number(test.Statistic)),
        new("p", test => Value.Number(test.PValue, 2)),
        new("Favours", test => Value.Text($"{test.Favoured?.Label() ?? "neither"}")),
    ];

    public static Section Write(Study study, Gallery gallery) => new("distributions", "Distributions", $"""
        <p>Five families are fitted to each property by maximum likelihood. The power law covers only the tail from
        xmin on, so it can be marked best only where that is all the values.
        {Html.If(!study.Options.Continuous, $"Counts are taken as continuous values that were rounded.")}</p>
        {Columns(study.Fits[0], study.Options.Fits).Glossary()}
        {Html.If(study.Options.Fits.Compare, Comparisons.Glossary())}
        {Enum.GetValues<CascadeProperty>().Select(property => Write(property, study, gallery))}
        """);

    private static Html Write(CascadeProperty property, Study study, Gallery gallery)
    {
        FitSet fits = study.Fits[(int)property];
        string name = "distribution-" + JsonNamingPolicy.KebabCaseLower.ConvertName(property.ToString());
        Html? plot = fits.Data.Count > 0 ? gallery.Show(DistributionPlot.Draw(fits, property.Label()), name) : null;
        Html notes = $"<ul class=\"notes\">{fits.Notes().Select(note => Html.Of($"<li>{Capital(note)}</li>"))}</ul>";
        return $"""
            <h3>{property.Label()}</h3>
            <p>{Meaning(property)}
            {Html.If(fits.Data.Floor is not null, $"The fits start at {Number(fits.Data.Floor ?? 0)}.")}</p>
            <div class="fit">{plot}
            <div>{Columns(fits, study.Options.Fits).Table(fits.Fits, $"{property.Label()}: fits")}{notes}
            {Comparisons.Table(fits.Comparisons, $"{property.Label()}: comparisons")}</div></div>

            """;
    }

    private static string Meaning(CascadeProperty property) => property switch
    {
        CascadeProperty.Cascades => "How many seeds in a story were followed by a fan.",
        CascadeProperty.Size => "The members of a cascade, its seed included.",
        CascadeProperty.Spread => "The most fans who voted after any one member of a cascade.",
        CascadeProperty.Diameter => "The steps in the longest path from a cascade's seed.",
        CascadeProperty.AvgPathLength => "The mean number of steps over all paths from a cascade's seed.",
        _ => "How many routes lead from a cascade's seed to its members, as a power of ten. One path gives 0.",
    };

    private static List<Measure<Fit>> Columns(FitSet fits, FitOptions options)
    {
        int decimals = fits.Data.Count < 1000 ? 1 : 0;
        List<Measure<Fit>> columns =
        [
            new("Family", fit => Value.Text(fit == fits.Best
                ? Html.Of($"<b>{Capital(fit.Family.Label())} (best)</b>")
                : Html.Of($"{Capital(fit.Family.Label())}"))),
            new(
                "Parameters",
                fit => Value.Text(Parameters(fit)),
                options.Bootstrap > 0 ? "Each with its 95% bootstrap interval." : null),
            new(
                "Share",
                fit => Value.Percent(fit.Count > 0 ? fit.Share : null),
                "The part of the values that the fit covers."),
            new(
                "ln L",
                fit => Value.Fixed(fit.LogLikelihood, decimals),
                "The log-likelihood: how probable those values are under the fit."),
            new(
                "AIC",
                fit => Value.Fixed(fit.Aic, decimals),
                "The misfit, with a penalty for each parameter. Lower is better, at equal shares."),
            new(
                "BIC",
                fit => Value.Fixed(fit.Bic, decimals),
                "The same with a heavier penalty. It picks the best fit where the values have a floor."),
            new(
                "KS",
                fit => Value.Fixed(fit.Ks, 3),
                "The widest gap between the data's curve and the fit's. 0 is perfect."),
        ];
        return options.GoodnessOfFit == 0 ? columns : [.. columns, new(
            "p",
            fit => Value.Number(fit.PValue, 2),
            "How often the fit's own draws fit no better. Below 0.1 rules the family out.")];
    }

    private static Html Parameters(Fit fit) => fit.Status switch
    {
        FitStatus.NotConverged => $"<i>not converged</i>",
        FitStatus.NotFittable => $"<i>not fittable</i>",
        _ => Html.Join(", ", fit.Parameters.Select(parameter => Html.Of($"<span>{Show(parameter)}</span>"))),
    };

    private static string Show(FitParameter parameter) => $"{parameter.Name} {Number(parameter.Value)}"
        + (parameter.Interval is var (low, high) ? $" [{Number(low)}, {Number(high)}]" : "");
}
