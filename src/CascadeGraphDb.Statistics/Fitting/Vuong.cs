using MathNet.Numerics;

namespace CascadeGraphDb.Statistics;

/// <summary>
/// Vuong's likelihood-ratio test. Two families are only ever compared on the same range of values, and never where a
/// spike could win.
/// </summary>
internal static class Vuong
{
    public static IReadOnlyList<FitComparison> Compare(Observations data, IReadOnlyList<Fit> fits)
    {
        Fit[] whole = data.TiedShare() is not null ? [] : [.. fits.Where(
            fit => fit is { Status: FitStatus.Fitted, IsDegenerate: false, Family: not Family.PowerLaw })];
        List<FitComparison> tests =
        [
            .. from first in whole
               from second in whole
               where first.Family < second.Family && !IsWithin(first, second.Family)
               select Test(data, null, first, second.Family, second.Distribution!, Handicap(data, first, second)),
        ];
        if (fits[(int)Family.PowerLaw] is { Status: FitStatus.Fitted } law
            && data.TiedShare(data.IndexFrom(law["xmin"])) is null)
        {
            double xmin = law["xmin"];
            tests.AddRange(TailRivals(data, xmin).Select(rival => Test(data, xmin, law, rival.Family, rival.Fitted)));
        }

        return tests;
    }

    /// <summary>Where BIC picks the best fit, the test charges as much for each parameter, and so agrees.</summary>
    private static double Handicap(Observations data, Fit first, Fit second) => data.Floor is null
        ? 0
        : (((first.Bic - second.Bic) / 2) + first.LogLikelihood - second.LogLikelihood)!.Value;

    /// <summary>The test is not valid where one family is a special case of the other.</summary>
    private static bool IsWithin(Fit fit, Family wider) =>
        (fit.Family, wider) is (Family.Lognormal, Family.DoubleParetoLognormal)
        || ((fit.Family, wider) is (Family.Weibull, Family.MixedWeibull) && fit["location"] == 0);

    /// <summary>The lognormal and the two-parameter Weibull, cut off at xmin and refitted to the tail.</summary>
    private static IEnumerable<(Family Family, Distribution Fitted)> TailRivals(Observations data, double xmin)
    {
        var tail = Likelihood.Tail(data, xmin);
        (Family, Model)[] rivals =
            [(Family.Lognormal, TailModels.Lognormal(tail)), (Family.Weibull, TailModels.Weibull(tail))];
        foreach (var (family, model) in rivals)
        {
            if (model.Climb(tail, TailModels.Start) is { Converged: true } peak)
            {
                yield return (family, new Truncated(model.At(peak.Point), tail.Edge));
            }
        }
    }

    private static FitComparison Test(
        Observations data, double? from, Fit first, Family family, Distribution second, double handicap = 0)
    {
        double count = 0, mean = 0, squares = 0;
        for (int index = data.IndexFrom(from ?? 0); index < data.Values.Length; index++)
        {
            double value = data.Values[index], weight = data.CountAt(index);
            double offset = first.Distribution!.LogLikelihood(value, data.IsDiscrete)
                - second.LogLikelihood(value, data.IsDiscrete) - mean;
            count += weight;
            mean += offset * weight / count;
            squares += weight * offset * offset * (1 - (weight / count));
        }

        double statistic = squares > 0 ? ((count * mean) - handicap) / Math.Sqrt(squares) : 0;
        double chance = SpecialFunctions.Erfc(Math.Abs(statistic) / Constants.Sqrt2);
        return new(first.Family, family, from, count * mean, statistic, chance);
    }
}
