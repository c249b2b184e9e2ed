using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

internal static class OptionValues
{
    public static Option<bool> AddJsonFlag(this Command verb, string description = "Print the run's summary as JSON.") =>
        verb.With(new Option<bool>("--json") { Description = description });

    /// <summary>Adds an option to a verb, and hands it back to be kept.</summary>
    public static Option<T> With<T>(this Command verb, Option<T> option)
    {
        verb.Add(option);
        return option;
    }

    public static int? Positive(this ParseResult args, Option<int?> option) => args.GetValue(option) is not <= 0
        ? args.GetValue(option)
        : throw new InputException($"{option.Name} must be 1 or more, not {args.GetValue(option)}.");
}
