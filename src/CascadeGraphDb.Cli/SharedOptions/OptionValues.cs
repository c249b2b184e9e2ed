using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

internal static class OptionValues
{
    public static Option<bool> AddJsonFlag(
        this IOptionSet set, string description = "Print the run's summary as JSON.") =>
        set.Flag("--json", description);

    public static Option<bool> Flag(this IOptionSet set, string name, string description) =>
        set.With(new Option<bool>(name) { Description = description });

    public static Option<string> Text(this IOptionSet set, string name, string valueName, string description) =>
        set.With(new Option<string>(name) { Description = description, HelpName = valueName });

    public static Option<double?> Number(this IOptionSet set, string name, string description) =>
        set.With(new Option<double?>(name) { Description = description, HelpName = "x" });

    /// <summary>An option that may be repeated.</summary>
    public static Option<string[]> Texts(this IOptionSet set, string name, string valueName, string description) =>
        set.With(new Option<string[]>(name) { Description = description, HelpName = valueName });

    public static Option<int?> Count(this IOptionSet set, string name, string description) =>
        set.With(new Option<int?>(name) { Description = description, HelpName = "n" });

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

    /// <summary>Adds an option to a verb or one of its groups, and hands it back to be kept.</summary>
    public static Option<T> With<T>(this IOptionSet set, Option<T> option)
    {
        switch (option)
        {
            case Option<double?> real:
                real.CustomParser = given => ParseNumber<double>(given, option, NumberStyles.Float);
                break;
            case Option<int?> whole:
                whole.CustomParser = given => ParseNumber<int>(given, option, NumberStyles.Integer);
                break;
            case Option<long?> large:
                large.CustomParser = given => ParseNumber<long>(given, option, NumberStyles.Integer);
                break;
        }

        set.Add(option);
        return option;
    }

    public static int? Positive(this ParseResult args, Option<int?> option) => args.GetValue(option) is not <= 0
        ? args.GetValue(option)
        : throw new InputException($"{option.Name} must be 1 or more, not {args.GetValue(option)}.");

    /// <summary>The parser's own would pass over a comma, and so read 0,1 as 1.</summary>
    private static T? ParseNumber<T>(ArgumentResult given, Option option, NumberStyles style)
        where T : struct, INumber<T>
    {
        string text = given.Tokens[^1].Value;
        if (T.TryParse(text, style, CultureInfo.InvariantCulture, out T number))
        {
            return number;
        }

        given.AddError(style == NumberStyles.Float
            ? $"{option.Name} takes a number with a decimal point and no comma, such as 0.5, not '{text}'."
            : $"{option.Name} takes a whole number in plain digits, such as 1000, not '{text}'.");
        return null;
    }
}
