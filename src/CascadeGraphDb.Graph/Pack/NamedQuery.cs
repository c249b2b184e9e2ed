using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;
using Quickenshtein;

namespace CascadeGraphDb.Graph;

/// <summary>A parameter of a <see cref="NamedQuery"/>.</summary>
/// <param name="Name">Its name, without the dollar sign.</param>
/// <param name="Description">What it is.</param>
/// <param name="Default">Its value where none is given, or null if one must be.</param>
public sealed record QueryParameter(string Name, string Description, long? Default);

/// <summary>
/// A query from <c>cypher/queries</c>. The first line of its file is its purpose, and each line of the form
/// <c>// $name: description (default 10)</c> declares a parameter. A line that starts with <c>// Needs</c> names
/// what it reads that a graph may lack.
/// </summary>
public sealed partial class NamedQuery
{
    private const string Folder = "queries/";

    private NamedQuery(Statement statement)
    {
        (Name, Text) = (statement.Name[Folder.Length..], statement.Text);
        Purpose = Text[..Text.IndexOf('\n', StringComparison.Ordinal)].TrimStart('/').Trim();
        Parameters = [.. ParameterLine().Matches(Text).Select(line => new QueryParameter(
            line.Groups["name"].Value, line.Groups["what"].Value, NodeKeys.AsInteger(line.Groups["default"].Value)))];
        Needs = NeedsLine().Match(Text) is { Success: true } needs ? needs.Groups["what"].Value : null;
    }

    /// <summary>Every query, by name.</summary>
    public static IReadOnlyList<NamedQuery> All { get; } =
        [.. Statement.NamesUnder(Folder).Select(name => new NamedQuery(Statement.Load(name, new GraphMapping())))];

    /// <summary>Its file's name, without the ending.</summary>
    public string Name { get; }

    /// <summary>The question that it answers.</summary>
    public string Purpose { get; }

    /// <summary>Its parameters.</summary>
    public IReadOnlyList<QueryParameter> Parameters { get; }

    /// <summary>What it reads that a compute does not always write, or null.</summary>
    public string? Needs { get; }

    /// <summary>The Cypher and its header in the default names, for <see cref="GraphMapping.Apply"/>.</summary>
    public string Text { get; }

    /// <summary>The query with this name.</summary>
    /// <exception cref="InputException">There is none. The message suggests the nearest.</exception>
    public static NamedQuery Find(string name) => All.FirstOrDefault(query => query.Name == name)
        ?? throw new InputException(
            $"There is no query named '{name}'. Did you mean {Nearest(name.ToLowerInvariant())}? "
            + "See them all with NamedQuery.All.");

    /// <summary>These parameters, with the defaults of those left out.</summary>
    /// <exception cref="InputException">
    /// One is missing or unknown, or is not the count or id that it should be.
    /// </exception>
    public IReadOnlyDictionary<string, object?> Complete(IReadOnlyDictionary<string, object?>? given)
    {
        var values = new Values(given);
        string[] known = [.. Parameters.Select(parameter => parameter.Name)];
        if (values.Keys.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"{Name} has no parameter '{unknown}'. It takes: {string.Join(", ", known)}.");
        }

        foreach (var (name, description, fallback) in Parameters)
        {
            values[name] = values.GetValueOrDefault(name) ?? fallback
                ?? throw new InputException(
                    $"{Name} needs the parameter {name} ({description}). Give NamedQuery.Parameters a value for it.");
            if (fallback is not null && values[name] is not (>= 0L or >= 0))
            {
                throw new InputException(
                    $"The parameter {name} must be a whole number that is not negative, not '{values[name]}'.");
            }

            if (values[name] is not (string or long or int))
            {
                throw new InputException($"The parameter {name} must be an id, which is text or a whole number.");
            }
        }

        return values;
    }

    internal CypherRequest Request(GraphMapping mapping, IReadOnlyDictionary<string, object?>? parameters) =>
        new(Folder + Name, mapping.Apply(Text), CypherJson.Encode(Complete(parameters)), ReadOnly: true);

    /// <summary>A name that holds what was typed beats one that is merely spelt like it.</summary>
    private static string Nearest(string typed) => All.Select(query => query.Name)
        .MinBy(name => (!name.Contains(typed, StringComparison.Ordinal), Levenshtein.GetDistance(typed, name)))!;

    [GeneratedRegex(@"^// Needs (?<what>.*)\.\r?$", RegexOptions.Multiline)]
    private static partial Regex NeedsLine();

    [GeneratedRegex(@"^// \$(?<name>\w+): (?<what>.*?)( \(default (?<default>\d+)\))?\r?$", RegexOptions.Multiline)]
    private static partial Regex ParameterLine();
}
