using System.CommandLine;
using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that fits distributions.</summary>
internal sealed class FittingOptions(OptionGroup group)
{
    private readonly Option<bool> _discrete =
        group.Flag("--discrete", "Take each value as rounded to a whole number. [default for whole numbers]");

    private readonly Option<bool> _continuous =
        group.Flag("--continuous", "Take each value as exact, even if all are whole.");

    private readonly Option<string> _floor = group.Text(
        "--floor",
        "x|none",
        "The least value that could occur, where every family is cut off. none fits as the paper does. "
        + "[default: each property's own, and none for a list of values]");

    private readonly Option<double?> _xmin =
        group.Number("--xmin", "Where the power law's tail starts. [default: the value that fits best]");

    private readonly Option<int?> _bootstrap =
        group.Count("--bootstrap", "Give each parameter a 95% interval, from this many resamples.");

    private readonly Option<int?> _pValues =
        group.Count("--p-values", "Test each fit against this many samples drawn from it.");

    private readonly Option<bool> _compare = group.Flag("--compare", "Run Vuong's test between the families.");

    private readonly Option<int?> _seed = group.Count("--seed", "Fixes the random draws. [default: 1]");

    public FittingOptions(Verb verb)
        : this(verb.Group(Topic.Fitting))
    {
    }

    /// <summary>What the user said of the values, if anything.</summary>
    public bool? Discrete(ParseResult args) => (args.GetValue(_discrete), args.GetValue(_continuous)) switch
    {
        (true, true) => throw new InputException("Give --discrete or --continuous, not both."),
        (false, false) => null,
        var (discrete, _) => discrete,
    };

    /// <summary>Whether the user asked for the paper's way.</summary>
    public bool NoFloor(ParseResult args) => "none".Equals(args.GetValue(_floor), StringComparison.OrdinalIgnoreCase);

    /// <summary>The floor that the user gave as a number, if any.</summary>
    public double? Floor(ParseResult args) => args.GetValue(_floor) is not { } text || NoFloor(args) ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double floor)
            && floor is > 0 and <= double.MaxValue ? floor
        : throw new InputException($"--floor must be a number above 0, such as 2 or 0.5, or none; not '{text}'.");

    public FitOptions Read(ParseResult args) => new()
    {
        Xmin = args.GetValue(_xmin),
        Bootstrap = args.GetValue(_bootstrap) ?? 0,
        GoodnessOfFit = args.GetValue(_pValues) ?? 0,
        Compare = args.GetValue(_compare),
        Seed = args.GetValue(_seed) ?? 1,
    };
}
