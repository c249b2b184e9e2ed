using CascadeGraphDb.Statistics;
using static System.FormattableString;

namespace CascadeGraphDb.Cli;

/// <summary>Fits for people to read.</summary>
internal static class FitTables
{
    public static void Print(Terminal terminal, string title, FitSet set)
    {
        Observations data = set.Data;
        terminal.Print(
            Invariant($"{title}: {data.Count:N0} {(data.IsDiscrete ? "discrete" : "continuous")} values, ")
            + Invariant($"{data.Values.Length:N0} distinct")
            + (data.Floor is { } floor ? $", with the floor {Screen.Show(floor)}" : ""));
        int columns = set.Fits.Any(fit => fit.PValue is not null) ? 8 : 7;
        string[] headers = ["Family", "Parameters", "Share", "ln L", "AIC", "BIC", "KS", "p"];
        terminal.PrintTable(headers[..columns], set.Fits.Select(fit => Row(fit, fit == set.Best)[..columns]));
        foreach (string note in set.Notes())
        {
            terminal.Print($"  {note}");
        }

        if (set.Comparisons.Count > 0)
        {
            terminal.PrintTable(
                ["First", "Second", "Range", "Vuong's statistic", "p", "Favoured"], set.Comparisons.Select(Row));
        }

        terminal.Print();
    }

    private static object?[] Row(Fit fit, bool best) =>
    [
        fit.Family.Label() + (best ? " *" : fit.IsDegenerate ? " (degenerate)" : ""),
        fit.Status switch
        {
            FitStatus.Fitted => string.Join(", ", fit.Parameters.Select(Show)),
            FitStatus.NotConverged => "not converged",
            _ => "not fittable",
        },
        fit.Status == FitStatus.Fitted ? Invariant($"{100 * fit.Share:G3}%") : null,
        Rounded(fit.LogLikelihood),
        Rounded(fit.Aic),
        Rounded(fit.Bic),
        fit.Ks is { } ks ? Math.Round(ks, 6) : null,
        fit.PValue,
    ];

    private static object?[] Row(FitComparison test) =>
    [
        test.First.Label(),
        test.Second.Label(),
        test.From is { } from ? $"from {Screen.Show(from)}" : "all",
        test.Statistic,
        test.PValue,
        test.Favoured?.Label() ?? "neither",
    ];

    /// <summary>Likelihoods are compared by their differences, so a large one keeps all its whole digits.</summary>
    private static double? Rounded(double? value) => value is { } large && Math.Abs(large) >= 1e5
        ? Math.Round(large)
        : value;

    private static string Show(FitParameter parameter) => $"{parameter.Name} {Screen.Show(parameter.Value)}"
        + (parameter.Interval is var (low, high) ? $" [{Screen.Show(low)}, {Screen.Show(high)}]" : "");
}
