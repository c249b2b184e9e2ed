using static System.FormattableString;

namespace CascadeGraphDb.Statistics;

/// <summary>Vuong's test between two families, both fitted to the same range of values.</summary>
/// <param name="First">The family that a positive statistic favours.</param>
/// <param name="Second">The family that a negative statistic favours.</param>
/// <param name="From">The start of the range, or null for all the values.</param>
/// <param name="LogLikelihoodRatio">The first's log-likelihood less the second's.</param>
/// <param name="Statistic">That ratio, less BIC's penalties where the data have a floor, over its error.</param>
/// <param name="PValue">The chance of a statistic so far from 0 if neither family is closer to the truth.</param>
public sealed record FitComparison(
    Family First, Family Second, double? From, double LogLikelihoodRatio, double Statistic, double PValue)
{
    /// <summary>The better family where the p-value is below 0.1, and otherwise null.</summary>
    public Family? Favoured => PValue >= 0.1 ? null : Statistic > 0 ? First : Second;
}

/// <summary>All five families fitted to one list of numbers.</summary>
public sealed class FitSet
{
    private const double PoorKs = 0.1;

    internal FitSet(Observations data, IReadOnlyList<Fit> fits, IReadOnlyList<FitComparison> comparisons)
    {
        (Data, Fits, Comparisons) = (data, fits, comparisons);
        double? tied = data.TiedShare();
        Best = fits
            .Where(fit => fit is { Status: FitStatus.Fitted, IsDegenerate: false } && fit.Count == data.Count)
            .MinBy(fit => tied is not null ? fit.Ks : data.Floor is null ? fit.Aic : fit.Bic);

        List<string> warnings = [];
        if (data.LeftOut > 0)
        {
            string range = data.Floor is { } floor ? Invariant($"below {floor:G6}")
                : data.IsDiscrete ? "below 0"
                : "of 0 or less";
            warnings.Add(Invariant($"Values {range} are left out: {data.LeftOut:N0} of them."));
        }

        if (tied is not null && Best is not null)
        {
            warnings.Add(Invariant($"One value makes up {100 * tied:F0}% of the data, which misleads AIC, BIC and ")
                + "Vuong's test, so the best fit is chosen by KS alone.");
        }

        // A small sample strays that far by chance: 1.36 / sqrt(n) is the 95th percentile of KS.
        if (Best?.Ks > Math.Max(PoorKs, 1.36 / Math.Sqrt(data.Count)))
        {
            warnings.Add(Invariant($"Even the best fit is poor: its KS is above {PoorKs}."));
        }

        Warnings = warnings;
    }

    /// <summary>The numbers.</summary>
    public Observations Data { get; }

    /// <summary>A result for each family, in the order of <see cref="Family"/>.</summary>
    public IReadOnlyList<Fit> Fits { get; }

    /// <summary>Vuong's tests, where <see cref="FitOptions.Compare"/> asked for them.</summary>
    public IReadOnlyList<FitComparison> Comparisons { get; }

    /// <summary>
    /// Of the fits that cover all the values and are not degenerate, the one with the lowest AIC. Above a floor the
    /// families mimic each other and AIC often falls for a spare parameter, so there BIC decides. Where a tenth of
    /// continuous values are one number, KS does. It is null where there is none.
    /// </summary>
    public Fit? Best { get; }

    /// <summary>What to know about the numbers before quoting any of the fits, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>One family's result.</summary>
    public Fit this[Family family] => Fits[(int)family];

    /// <summary>Every warning and reason, those of the families after their names. Equal ones are joined.</summary>
    public IEnumerable<string> Notes() => Warnings.Concat(
        from fit in Fits
        from note in fit.Reason is null ? fit.Warnings : [fit.Reason]
        group fit.Family.Label() by note into families
        select families.Count() == Fits.Count ? families.Key : $"{string.Join(", ", families)}: {families.Key}");
}
