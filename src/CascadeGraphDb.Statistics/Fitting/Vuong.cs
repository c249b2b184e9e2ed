using MathNet.Numerics;

namespace CascadeGraphDb.Statistics;

/// <summary>Vuong's likelihood-ratio test. Two families are only ever compared on the same range of values.</summary>
internal static class Vuong
{
    public static IReadOnlyList<FitComparison> Compare(Observations data, IReadOnlyList<Fit> fits)
    {
        Fit[] whole = [.. fits.Where(fit => fit is { Status: FitStatus.Fitted, Family: not Family.PowerLaw })];

        List<FitComparison> tests =
        [
            .. from first in whole
               from second in whole
               where first.Family < second.Family && !IsWithin(first, second.Family)
               select Test(data, null, first, second.Family, second.Distribution!),
        ];
        if (fits[(int)Family.PowerLaw] is { Status: FitStatus.Fitted } law)
        {
            double xmin = law["xmin"];
            tests.AddRange(TailRivals(data, xmin).Select(rival => Test(data, xmin, law, rival.Family, rival.Fitted)));
        }

        return tests;
    }

    /// <summary>The test is not valid where one family is a special case of the other.</summary>
    private static bool IsWithin(Fit fit, Family wider) =>
        (fit.Family, wider) is (Family.Lognormal, Family.DoubleParetoLognormal)
        || ((fit.Family, wider) is (Family.Weibull, Family.MixedWeibull) && fit["location"] == 0);

    /// <summary>The lognormal and the two-parameter Weibull, cut off at xmin and refitted to the tail.</summary>
    private static IEnumerable<(Family Family, Distribution Fitted)> TailRivals(Observations data, double xmin)
    {
        var tail = Likelihood.Fine(data, data.IndexFrom(xmin));
        double edge = data.LowerEdge(xmin), logEdge = Math.Log(edge), unit = tail.LogMoments().Mean - logEdge;

        // Both tend to a power law. In terms of the slope at the edge and the bend, that limit is a straight way off.
        Model lognormal = new(
            point => new Lognormal(logEdge - (point[0] * unit * Math.Exp(2 * point[1])), unit * Math.Exp(point[1])),
            new(-1000, 1000),
            new(-5, 4));
        Model weibull = new(
            point =>
                new Weibull(Math.Exp(-point[1]) / unit, logEdge - ((point[0] + point[1]) * unit * Math.Exp(point[1]))),
            new(-1000, 1000),
            new(-5, 7));
        foreach (var (family, model) in new[] { (Family.Lognormal, lognormal), (Family.Weibull, weibull) })
        {
            Peak peak = Newton.Maximize(
                point => tail.Of(model.At(point)) - model.At(point).LogSurvival(edge), [0, 1], model.Box);
            if (peak.Converged)
            {
                yield return (family, model.At(peak.Point));
            }
        }
    }

    private static FitComparison Test(Observations data, double? from, Fit first, Family family, Distribution second)
    {
        double cut = from is null ? 0 : second.LogSurvival(data.LowerEdge(from.Value));
        double count = 0, mean = 0, squares = 0;
        for (int index = data.IndexFrom(from ?? 0); index < data.Values.Length; index++)
        {
            double value = data.Values[index], weight = data.CountAt(index);
            double offset = first.Distribution!.LogLikelihood(value, data.IsDiscrete)
                - (second.LogLikelihood(value, data.IsDiscrete) - cut) - mean;
            count += weight;
            mean += offset * weight / count;
            squares += weight * offset * offset * (1 - (weight / count));
        }

        double statistic = squares > 0 ? count * mean / Math.Sqrt(squares) : 0;
        double chance = SpecialFunctions.Erfc(Math.Abs(statistic) / Constants.Sqrt2);
        return new(first.Family, family, from, count * mean, statistic, chance);
    }
}
