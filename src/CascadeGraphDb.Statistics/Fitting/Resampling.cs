using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Statistics;

/// <summary>Refits a family to random samples: resamples for intervals, and draws from the fit for a p-value.</summary>
internal sealed class Resampling(
    Observations data, FitOptions options, Action replicateDone, CancellationToken cancellation)
{
    public Fit Extend(Fit fit)
    {
        if (fit.Status != FitStatus.Fitted)
        {
            return fit;
        }

        Fit[] resampled =
            Refit(fit.Family, options.Bootstrap, options.Seed, random => data.AtRank(random.Next(data.Count)));
        Fit[] synthetic = Refit(fit.Family, options.GoodnessOfFit, ~options.Seed, random => Draw(fit, random));
        Fit extended = fit with
        {
            Parameters = [.. fit.Parameters.Select(parameter =>
                parameter with { Interval = Middle(resampled, parameter.Name) })],

            // Counting the data as one more sample keeps the p-value from ever being 0.
            PValue = synthetic.Length == 0
                ? null
                : (1.0 + synthetic.Count(other => other.Ks >= fit.Ks)) / (1 + synthetic.Length),
        };
        return extended
            .Warn(Lost(resampled.Length, options.Bootstrap, "resamples"))
            .Warn(Lost(synthetic.Length, options.GoodnessOfFit, "synthetic samples"));
    }

    private static (double, double)? Middle(Fit[] fits, string name) => fits.Length < 2 ? null : (
        fits.Select(fit => fit[name]).EmpiricalInvCDF(0.025), fits.Select(fit => fit[name]).EmpiricalInvCDF(0.975));

    private static string? Lost(int fitted, int asked, string what) =>
        fitted < asked ? $"{asked - fitted} of {asked} {what} could not be fitted, and are left out." : null;

    /// <summary>Below a power law's xmin the fit says nothing, so the data stand in for it there.</summary>
    private double Draw(Fit fit, Random random)
    {
        int rank = random.Next(data.Count);
        double value = rank < data.Count - fit.Count
            ? data.AtRank(rank)
            : Math.Min(double.MaxValue, fit.Distribution!.Draw(random));
        return data.IsDiscrete ? Math.Round(value) : value;
    }

    private Fit[] Refit(Family family, int replicates, int seed, Func<Random, double> draw)
    {
        // Each replicate has its own seed, so that the results do not depend on the threads.
        var seeds = new Random(seed);
        int[] replicateSeeds = [.. Enumerable.Range(0, replicates).Select(_ => seeds.Next())];
        Fit[] fits = DistributionFitter.InParallel(replicateSeeds, options, Replicate, cancellation);
        return [.. fits.Where(fit => fit.Status == FitStatus.Fitted)];

        Fit Replicate(int replicateSeed)
        {
            var random = new Xoshiro256StarStar(replicateSeed, threadSafe: false);
            var sample = Observations.Of(Enumerable.Range(0, data.Count).Select(_ => draw(random)), data.IsDiscrete);
            sample = data.Floor is { } floor ? sample.From(floor) : sample;
            Fit fit = DistributionFitter.FitFamily(sample, family, options.Xmin, cancellation);
            replicateDone();
            return fit;
        }
    }
}
