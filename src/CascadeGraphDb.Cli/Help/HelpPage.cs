using System.CommandLine;

namespace CascadeGraphDb.Cli;

/// <summary>Writes the help: the verbs by task, or one verb's options by topic.</summary>
internal sealed class HelpPage(TextWriter output, int width)
{
    public const string AllOptions = "--help-all";

    private const int LongestLabel = 30;

    private static readonly Dictionary<Topic, string> Headings = new()
    {
        [Topic.Own] = "Options",
        [Topic.Files] = "Input files",
        [Topic.Cascades] = "How cascades are computed",
        [Topic.Fitting] = "Fitting",
        [Topic.Graph] = "Which graph",
        [Topic.Runs] = "How the graph is written",
        [Topic.Names] = "A graph with its own names",
    };

    public void WriteVerbs(Command root, IEnumerable<IGrouping<string, Verb>> tasks)
    {
        Paragraph("", root.Description!);
        output.WriteLine("\nUsage: cascadegraph VERB [options]");
        foreach (IGrouping<string, Verb> task in tasks)
        {
            output.WriteLine($"\n{task.Key}:");
            Rows(task.Select(verb => (verb.Name, verb.Description)), labelWidth: 11);
        }

        output.WriteLine("\nFor a verb's options and examples: cascadegraph VERB --help. For the version: --version.");
    }

    public void WriteVerb(Verb verb, bool all)
    {
        Paragraph("", verb.Description!);
        string arguments = string.Concat(verb.Arguments.Select(argument => $" {Label(argument)}"));
        output.WriteLine($"\nUsage: cascadegraph {verb.Name}{arguments} [options]");
        Rows(verb.Arguments.Select(argument => (Label(argument), argument.Description)), labelWidth: 0);
        output.WriteLine(verb.Examples.Count > 1 ? "\nExamples:" : "\nExample:");
        foreach (string example in verb.Examples)
        {
            output.WriteLine($"  cascadegraph {example}");
        }

        Option[] listed = [.. verb.Options.Where(option => all || !option.Hidden)];
        int labelWidth = listed.Select(option => Label(option).Length).Where(length => length <= LongestLabel).Max();
        foreach (var topic in listed.GroupBy(verb.Topics.GetValueOrDefault).OrderBy(topic => topic.Key))
        {
            output.WriteLine($"\n{Headings[topic.Key]}:");
            Rows(topic.Select(option => (Label(option), Description(option))), labelWidth);
        }

        if (verb.Options.Except(listed).Select(option => option.Name).ToArray() is [_, ..] rare)
        {
            output.WriteLine($"\nRarer options, which {AllOptions} explains:");
            Paragraph("  ", string.Join(' ', rare), foldAt: Math.Min(width, 120));
        }
    }

    private static string Label(Argument argument) =>
        argument.Arity.MinimumNumberOfValues == 0 ? $"[<{argument.Name}>]"
        : argument.Arity.MaximumNumberOfValues > 1 ? $"<{argument.Name}>..."
        : $"<{argument.Name}>";

    private static string Label(Option option) =>
        option.ValueType == typeof(bool) ? option.Name : $"{option.Name} <{option.HelpName ?? option.Name[2..]}>";

    private static string? Description(Option option) => option.Description + (option.Required ? " [required]" : "");

    private void Rows(IEnumerable<(string Label, string? Text)> rows, int labelWidth)
    {
        foreach (var (label, text) in rows)
        {
            bool standsAlone = label.Length > Math.Max(labelWidth, LongestLabel);
            if (standsAlone)
            {
                output.WriteLine($"  {label}");
            }

            Paragraph($"  {(standsAlone ? "" : label).PadRight(labelWidth)}  ", text ?? "");
        }
    }

    /// <summary>Folds the text, with its later lines under its first.</summary>
    private void Paragraph(string start, string text, int? foldAt = null)
    {
        string line = start;
        foreach (string word in text.Split(' '))
        {
            if (line.Length > start.Length && line.Length + word.Length >= (foldAt ?? width))
            {
                output.WriteLine(line.TrimEnd());
                line = new string(' ', start.Length);
            }

            line += word + " ";
        }

        output.WriteLine(line.TrimEnd());
    }
}
