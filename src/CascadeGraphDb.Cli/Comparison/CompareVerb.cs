using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>Whether groups of stories spread differently, as they are and at matched sizes.</summary>
internal sealed class CompareVerb : Verb
{
    private readonly GroupOptions _groups;
    private readonly Option<bool> _json;
    private readonly TablesOutput _output;
    private readonly NetworkSource _source;

    public CompareVerb()
        : base(
            "compare",
            "Test whether groups of stories, such as true and false ones, spread differently.",
            "compare --by label",
            "compare --by label --groups false,true --votes votes.csv --stories stories.csv")
    {
        _groups = new GroupOptions(this);
        _json = this.AddJsonFlag("Print the groups and every difference as JSON.");
        _output = new TablesOutput(this, "Write the table of differences to this folder.");
        _source = new NetworkSource(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        ComparisonOptions options = _groups.Read(args)
            ?? throw new InputException("compare needs --by PROPERTY, such as --by label.");
        using ResultWriter? writer = _output.Open(args, _source.Input.Files(args), InferenceTables.Comparison);
        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        var comparison = new GroupComparison(
            new Grouping(source.Network, options), source.Analyze(result => result.Story, terminal, cancellation));
        writer?.Add(InferenceTables.Comparison, comparison.Differences);
        writer?.Commit();
        if (comparison.LeftOut > 0)
        {
            terminal.Say($"Left out {Words.Count(comparison.LeftOut, "story", "stories")} in none of the groups.");
        }

        if (args.GetValue(_json))
        {
            terminal.PrintJson(JsonOf(comparison));
        }
        else
        {
            Print(comparison, terminal);
        }

        return ExitCode.Done;
    }

    private static JsonObject JsonOf(GroupComparison comparison) => new()
    {
        ["by"] = comparison.Property,
        ["groups"] = new JsonArray([.. comparison.Groups.Select(
            group => new JsonObject { ["name"] = group.Name, ["stories"] = group.Stories.Count })]),
        ["leftOut"] = comparison.LeftOut,
        ["correction"] = "bonferroni",
        ["tests"] = comparison.Differences.Count,
        ["differences"] = InferenceTables.Comparison.ToJson(comparison.Differences),
        ["verdicts"] = Json.ArrayOf(comparison.Verdicts()),
    };

    private static void Print(GroupComparison comparison, Terminal terminal)
    {
        foreach (var pair in comparison.Differences.GroupBy(row => (row.First, row.Second)))
        {
            var (first, second) = pair.Key;
            terminal.Print($"By {comparison.Property}: the mean of {Sized(first)} less that of {Sized(second)}.");
            terminal.PrintTable(
                ["Measure", first.Name, second.Name, "Raw difference", "p", "At matched sizes", "p"],
                pair.Select(object?[] (row) =>
                [
                    row.Measure.Name, Rounded(row.FirstMean), Rounded(row.SecondMean),
                    Show(row.Raw), Rounded(row.Raw.PValue), Show(row.Matched), Rounded(row.Matched?.PValue),
                ]));
        }

        terminal.Print("* The interval leaves out 0. Intervals (95%) and p-values are corrected for "
            + $"{Words.Count(comparison.Differences.Count, "test")}.");
        comparison.Verdicts().ToList().ForEach(terminal.Print);

        static string Sized(StoryGroup group) =>
            $"'{group.Name}' ({Words.Count(group.Stories.Count, "story", "stories")})";
    }

    private static string? Show(Difference? difference) => difference is var (value, low, high, _, _)
        ? $"{Show(value)} [{Show(low)}, {Show(high)}]{(difference.IsSignificant ? " *" : "")}"
        : null;

    private static string Show(double value) => Screen.Show(Rounded(value));

    /// <summary>Three digits are as many as such a difference has.</summary>
    private static double? Rounded(double? value) => value is { } known
        ? double.Parse(known.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : null;
}
