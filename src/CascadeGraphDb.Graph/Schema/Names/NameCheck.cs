using CascadeGraphDb.Engine;
using Quickenshtein;

namespace CascadeGraphDb.Graph;

/// <summary>Why a graph is being made ready, which decides what a name that it lacks may mean.</summary>
internal enum Purpose
{
    /// <summary>The input must be there.</summary>
    Compute,

    /// <summary>The input may come later.</summary>
    Install,

    /// <summary>The input is about to be added, perhaps under new names.</summary>
    Load,
}

/// <summary>Checks a mapping's names against the graph, where a mistyped one would simply match nothing.</summary>
/// <param name="session">The graph, in the mapping to check.</param>
/// <param name="stored">The mapping that it had so far. Names that stay are warned of, but never refused.</param>
internal sealed class NameCheck(Session session, GraphMapping stored)
{
    private GraphMapping Mapping => session.Mapping;

    public async Task RunAsync(Purpose purpose, CancellationToken cancellation)
    {
        List<string> refusals = [];
        var expected = MappedName.All.Where(name => !name.IsOptional || name.In(Mapping) != name.In(new()));
        foreach (MappedName name in expected)
        {
            string given = name.In(Mapping);
            if (await FindOthersAsync(name, cancellation) is not { } others)
            {
                continue;
            }

            string? nearest = others.MinBy(other => Distance(given, other));
            bool isSlip = nearest is not null && Distance(given, nearest) <= (given.Length > 3 ? 2 : 1);
            bool isNeeded = purpose == Purpose.Compute && nearest is not null && !name.IsOptional;
            bool mayBeNew = purpose == Purpose.Load && (name.Owner is null || name.IsOptional);
            bool isOdd = nearest is not null || (purpose == Purpose.Compute && name.IsOptional);
            string problem = $"The graph has no {name.Describe(Mapping)} (GraphMapping.{name.Option})."
                + (nearest is null ? "" : $" Did you mean '{nearest}'?");
            if ((isSlip || isNeeded) && given != name.In(stored))
            {
                refusals.Add(problem);
            }
            else if (isSlip || (isOdd && !mayBeNew))
            {
                session.Options.Warn?.Invoke(problem);
            }
        }

        if (refusals.Count > 0)
        {
            throw new InputException(string.Join(' ', refusals));
        }
    }

    private static int Distance(string left, string right) =>
        Levenshtein.GetDistance(left.ToUpperInvariant(), right.ToUpperInvariant());

    /// <summary>Null if the graph has the name, and else those of its kind that nothing else accounts for.</summary>
    private async Task<List<string>?> FindOthersAsync(MappedName name, CancellationToken cancellation)
    {
        string given = name.In(Mapping);
        List<string> found = await SurveyAsync(null);

        // Properties are listed from a sample, which may miss a rare one.
        if (found.Contains(given) || (name.Owner is not null && (await SurveyAsync(given)).Count > 0))
        {
            return null;
        }

        var mapped = MappedName.All.Where(other => other.Survey == name.Survey).Select(other => other.In(Mapping));
        var others = found.Except(mapped).Where(other => !OwnNames.Includes(stored, other));
        return [.. others.Order(StringComparer.Ordinal)];

        async Task<List<string>> SurveyAsync(string? having) =>
        [
            .. (await session.RunAsync($"schema/survey/{name.Survey}", new() { ["name"] = having }, cancellation))
                .Select(row => (string)row[0]!),
        ];
    }
}
