using System.Collections.Concurrent;

namespace CascadeGraphDb.Statistics;

/// <summary>Fits the paper's five families by maximum likelihood.</summary>
public static class DistributionFitter
{
    /// <summary>Fewer values than this are not fittable.</summary>
    public const int FewestValues = 5;

    /// <summary>Fits every family to one list of numbers.</summary>
    /// <param name="data">The numbers.</param>
    /// <param name="options">How to fit them.</param>
    /// <param name="progress">Told, from any thread, how many replicates are done and how many there are.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static FitSet FitAll(
        Observations data,
        FitOptions? options = null,
        Action<long, long>? progress = null,
        CancellationToken cancellation = default) =>
        FitAll([data], options, progress, cancellation)[0];

    /// <summary>Fits every family to each of several lists, sharing the threads among them.</summary>
    /// <param name="lists">The lists of numbers.</param>
    /// <param name="options">How to fit them.</param>
    /// <param name="progress">Told, from any thread, how many replicates are done and how many there are.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static IReadOnlyList<FitSet> FitAll(
        IReadOnlyList<Observations> lists,
        FitOptions? options = null,
        Action<long, long>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new FitOptions();
        Family[] families = Enum.GetValues<Family>();
        (Observations Data, Family Family)[] jobs =
            [.. lists.SelectMany(_ => families, (data, family) => (data, family))];
        Fit[] fits =
            InParallel(jobs, options, job => FitFamily(job.Data, job.Family, options.Xmin, cancellation), cancellation);
        long fitted = fits.Count(fit => fit.Status == FitStatus.Fitted);
        long done = 0, replicates = fitted * (options.Bootstrap + options.GoodnessOfFit);
        return [.. lists.Zip(fits.Chunk(families.Length), (data, own) =>
        {
            var resampling = new Resampling(
                data, options, () => progress?.Invoke(Interlocked.Increment(ref done), replicates), cancellation);
            return new FitSet(
                data, [.. own.Select(resampling.Extend)], options.Compare ? Vuong.Compare(data, own) : []);
        })];
    }

    internal static Fit FitFamily(
        Observations data, Family family, double? xmin = null, CancellationToken cancellation = default) =>
        Obstacle(data, family) is { } reason ? Fit.NotFittable(family, reason) : family switch
        {
            Family.Lognormal => LognormalFitter.Run(data),
            Family.Weibull => new WeibullFitter(data).Run(),
            Family.MixedWeibull => MixedWeibullFitter.Run(data),
            Family.PowerLaw => new PowerLawFitter(data).Run(xmin, cancellation),
            _ => DoubleParetoFitter.Run(data),
        };

    /// <summary>Jobs differ much in cost, so they are handed out one by one.</summary>
    internal static Fit[] InParallel<T>(T[] jobs, FitOptions options, Func<T, Fit> fit, CancellationToken cancellation)
    {
        var fits = new Fit[jobs.Length];
        Parallel.ForEach(
            Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation },
            (job, _, index) => fits[index] = fit(job));
        return fits;
    }

    private static string? Obstacle(Observations data, Family family)
    {
        // With no more distinct values than parameters, many members of the family fit equally well.
        int needed = family switch
        {
            Family.PowerLaw => 2,
            Family.Lognormal => 3,
            Family.Weibull => 4,
            Family.DoubleParetoLognormal => 5,
            _ => 6,
        };
        ReadOnlySpan<double> values = data.Values;
        return data.Count < FewestValues ? $"A fit needs at least {FewestValues} values."
            : values[^1] - values[0] <= 1e-9 * values[^1] ? "All the values are equal, to nine digits."
            : values.Length < needed ? $"The family needs {needed} distinct values, and there are {values.Length}."
            : null;
    }
}
