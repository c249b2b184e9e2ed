using static CascadeGraphDb.Reports.Words;

namespace CascadeGraphDb.Reports;

/// <summary>How far the headline measures move with alpha and with the parent rule.</summary>
internal static class SensitivitySection
{
    /// <summary>A measure that moves by less than a tenth leads to the same conclusions.</summary>
    private const double Steady = 1.1;

    private static readonly Measure<Setting>[] Columns =
    [
        new("α", one => Value.Text(Marked(one, $"{Number(one.Options.Alpha)} <small>{one.Note}</small>"))),
        new("Parent", one => Value.Text(Marked(one, $"{one.RuleName}"))),
        new("Virality", one => Value.Fixed(one.Virality, 2), "The mean structural virality of a story."),
        new("Top story's", one => Value.Fixed(one.TopVirality, 2), "That of the story whose cascade opens the report."),
        new("Tree depth", one => Value.Fixed(one.Depth, 1), "The mean over stories of the depth of their trees."),
        new("Breadth", one => Value.Fixed(one.Breadth, 1), "The mean over stories of the most members at one depth."),
        new("Branching", one => Value.WholePercent(one.Growth.Branching)),
        new("Chaining", one => Value.WholePercent(one.Growth.Chaining)),
        new("Community", one => Value.WholePercent(one.Growth.Community)),
    ];

    public static Html Headline(Sensitivity sensitivity)
    {
        double[] means = [.. sensitivity.Settings.Select(setting => setting.Virality).OfType<double>().Order()];
        double[] tops = [.. sensitivity.Settings.Select(setting => setting.TopVirality).OfType<double>().Order()];
        return means is [] || tops is [] ? Html.Empty
            : means[^1] < Steady * means[0] && tops[^1] < Steady * tops[0]
                ? Html.Of($"Structural virality is about {Number(means[0])}, whatever α and the parent rule are.")
                : Html.Of($"""
                    With α and the parent rule, mean structural virality runs from {Number(means[0])} to
                    {Number(means[^1])}, and the top story's from {Number(tops[0])} to {Number(tops[^1])}, so quote
                    it with both.
                    """);
    }

    public static Section Write(Study study, Sensitivity sensitivity) => new("sensitivity", "Sensitivity", $"""
        <p>Sizes, diameters and paths depend on neither α nor the rule that picks a voter's one parent. The tree
        measures depend on both where a voter has several parents, and the shares of growth on α.
        {Headline(sensitivity)} {study.SampleNote(sensitivity.Stories)}</p>
        {Columns.Table(sensitivity.Settings, "Sensitivity")}
        {Columns.Glossary()}
        """);

    private static Html Marked(Setting setting, Html text) => setting.IsUsed ? Html.Of($"<b>{text}</b>") : text;
}
