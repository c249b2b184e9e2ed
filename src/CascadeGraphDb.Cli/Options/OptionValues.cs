using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

internal static class OptionValues
{
    public static Option<bool> AddJsonFlag(
        this Command verb, string description = "Print the run's summary as JSON.") =>
        verb.Flag("--json", description);

    public static Option<bool> Flag(this Command verb, string name, string description) =>
        verb.With(new Option<bool>(name) { Description = description });

    public static Option<string> Text(this Command verb, string name, string valueName, string description) =>
        verb.With(new Option<string>(name) { Description = description, HelpName = valueName });

    public static Option<int?> Count(this Command verb, string name, string description) =>
        verb.With(new Option<int?>(name) { Description = description, HelpName = "n" });

    /// <summary>The member of an enumeration that a text option names, in any case.</summary>
    public static T? Choice<T>(this ParseResult args, Option<string> option)
        where T : struct, Enum
    {
        if (args.GetValue(option) is not { } text)
        {
            return null;
        }

        // Enum.TryParse would also take a number, or several names with commas between them.
        bool isOneName = text is [> '9', ..] && !text.Contains(',', StringComparison.Ordinal);
        return isOneName && Enum.TryParse(text, ignoreCase: true, out T choice)
            ? choice
            : throw new InputException($"{option.Name} must be {option.HelpName}, not '{text}'.");
    }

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
