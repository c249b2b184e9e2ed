using System.CommandLine;
using CascadeGraphDb.Engine;
using Quickenshtein;

namespace CascadeGraphDb.Cli;

/// <summary>Answers a mistyped verb or option with what was probably meant.</summary>
internal static class Slips
{
    private static readonly string[] Passwords = ["--password", "--pass", "--pwd", "-p", "-password"];

    public static InputException NoSuchVerb(string typed, IEnumerable<string> verbs) => new(
        typed.StartsWith('-')
            ? "A verb comes first, as in: cascadegraph sync --votes votes.csv. See: cascadegraph --help"
            : $"There is no verb '{typed}'.{Suggestion(typed, verbs)} See: cascadegraph --help");

    /// <summary>
    /// An option that takes several files would take an unknown option for one more, and then print what follows it.
    /// That may be a password, so this comes before the parser, and repeats no value.
    /// </summary>
    public static void RefuseUnknownOptions(Verb verb, IEnumerable<string> args)
    {
        bool isValue = false;
        foreach (string arg in args.TakeWhile(arg => arg != "--"))
        {
            string name = arg.Split('=', ':')[0];
            Option? known = verb.Options.FirstOrDefault(option => option.Name == name);
            bool looksLikeOption = name.StartsWith('-') && name.TrimStart('-') is [>= 'A', ..];
            if (known is null && looksLikeOption && !isValue && !Path.Exists(arg))
            {
                string advice = Passwords.Contains(name)
                    ? " Others can read a command line, so set NEO4J_PASSWORD, or give --password-file."
                    : Suggestion(name, verb.Options.Select(option => option.Name));
                throw new InputException(
                    $"{verb.Name} has no option {name}.{advice} See: cascadegraph {verb.Name} --help");
            }

            isValue = known is { Arity.MinimumNumberOfValues: > 0 } && name == arg;
        }
    }

    private static string Suggestion(string typed, IEnumerable<string> names)
    {
        typed = typed.ToLowerInvariant();
        string nearest = names.MinBy(Distance)!;
        return Distance(nearest) <= 2 ? $" Did you mean {nearest}?" : "";

        // Swapped letters and a name cut short are nearer than their edits suggest.
        double Distance(string name) =>
            name.Order().SequenceEqual(typed.Order()) ? 0.5
            : typed.Length > 3 && name.StartsWith(typed, StringComparison.Ordinal) ? 1 + (name.Length / 100.0)
            : Levenshtein.GetDistance(typed, name);
    }
}
