using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that fits distributions.</summary>
internal sealed class FittingOptions(OptionGroup group)
{
    private readonly Option<bool> _discrete = group.With(new Option<bool>("--discrete")
    {
        Description = "Take each value as rounded to a whole number. [default for whole numbers]",
    });

    private readonly Option<bool> _continuous = group.With(new Option<bool>("--continuous")
    {
        Description = "Take each value as exact, even if all are whole.",
    });

    private readonly Option<double?> _xmin = group.With(new Option<double?>("--xmin")
    {
        Description = "Where the power law's tail starts. [default: the value that fits best]",
        HelpName = "x",
    });

    private readonly Option<int?> _bootstrap = group.With(new Option<int?>("--bootstrap")
    {
        Description = "Give each parameter a 95% interval, from this many resamples.",
        HelpName = "n",
    });

    private readonly Option<int?> _pValues = group.With(new Option<int?>("--p-values")
    {
        Description = "Test each fit against this many samples drawn from it.",
        HelpName = "n",
    });

    private readonly Option<bool> _compare = group.With(new Option<bool>("--compare")
    {
        Description = "Run Vuong's test between the families.",
    });

    private readonly Option<int?> _seed = group.With(new Option<int?>("--seed")
    {
        Description = "Fixes the random draws. [default: 1]",
        HelpName = "n",
    });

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

    public FitOptions Read(ParseResult args) => new()
    {
        Xmin = args.GetValue(_xmin),
        Bootstrap = args.GetValue(_bootstrap) ?? 0,
        GoodnessOfFit = args.GetValue(_pValues) ?? 0,
        Compare = args.GetValue(_compare),
        Seed = args.GetValue(_seed) ?? 1,
    };
}
