namespace CascadeGraphDb.Statistics;

/// <summary>How the fit of one family ended.</summary>
public enum FitStatus
{
    /// <summary>A maximum of the likelihood was found.</summary>
    Fitted,

    /// <summary>The search ended without one.</summary>
    NotConverged,

    /// <summary>The data cannot determine the family's parameters.</summary>
    NotFittable,
}

/// <summary>A parameter's estimate.</summary>
/// <param name="Name">Its name, as listed in <see cref="Family"/>.</param>
/// <param name="Value">The maximum-likelihood estimate.</param>
/// <param name="Interval">The middle 95% of its bootstrap estimates, where they were asked for.</param>
public sealed record FitParameter(string Name, double Value, (double Low, double High)? Interval = null);

/// <summary>One family fitted to one list of numbers. Unless it is fitted, it has a reason and no figures.</summary>
public sealed record Fit
{
    internal Fit(Family family) => Family = family;

    /// <summary>The family.</summary>
    public Family Family { get; }

    /// <summary>How the fit ended.</summary>
    public FitStatus Status { get; internal init; }

    /// <summary>Why it is not fitted, as a sentence.</summary>
    public string? Reason { get; internal init; }

    /// <summary>The fitted distribution, from the data's floor on. A power law's is that of the tail alone.</summary>
    public Distribution? Distribution { get; internal init; }

    /// <summary>The estimates.</summary>
    public IReadOnlyList<FitParameter> Parameters { get; internal init; } = [];

    /// <summary>How many values the figures cover: all of them, or for a power law those from xmin on.</summary>
    public int Count { get; internal init; }

    /// <summary>That count's share of all the values, from 0 to 1.</summary>
    public double Share { get; internal init; }

    /// <summary>The natural logarithm of the likelihood of those values.</summary>
    public double? LogLikelihood { get; internal init; }

    /// <summary>The Kolmogorov-Smirnov statistic: the widest gap between their CDF and the fitted one.</summary>
    public double? Ks { get; internal init; }

    /// <summary>Akaike's criterion. Of two fits that cover the same values, the lower is the better.</summary>
    public double? Aic { get; internal init; }

    /// <summary>Schwarz's criterion, which charges more than <see cref="Aic"/> for each parameter.</summary>
    public double? Bic { get; internal init; }

    /// <summary>The share of synthetic samples that fit no better than the data, where that was asked for.</summary>
    public double? PValue { get; internal init; }

    /// <summary>What to know before quoting it, a sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>
    /// Whether it owes its likelihood to a spike on one value or a few. It is then neither marked best nor compared.
    /// </summary>
    public bool IsDegenerate { get; private init; }

    /// <summary>The estimate of the parameter with this name.</summary>
    /// <exception cref="KeyNotFoundException">The fit has no such parameter.</exception>
    public double this[string name] => Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Value
        ?? throw new KeyNotFoundException($"The {Family.Label()} fit has no parameter '{name}'. {Reason}".TrimEnd());

    internal static Fit NotFittable(Family family, string reason) =>
        new(family) { Status = FitStatus.NotFittable, Reason = reason };

    internal static Fit NotConverged(Family family, string reason) =>
        new(family) { Status = FitStatus.NotConverged, Reason = reason };

    /// <summary>
    /// Measures a distribution, with so many free parameters, against the distinct values from one on.
    /// </summary>
    internal static Fit Of(Family family, Distribution distribution, int free, Observations data, int first = 0)
    {
        if (data.Floor is not null && family != Family.PowerLaw)
        {
            distribution = new Truncated(distribution, data.Edge);
        }

        double logLikelihood = data.LogLikelihood(distribution, first);
        if (!double.IsFinite(2 * logLikelihood)
            || !distribution.Parameters.All(parameter => double.IsFinite(parameter.Value)))
        {
            return NotConverged(family, "The estimates or their likelihood are beyond the range of a double.");
        }

        return new Fit(family)
        {
            Distribution = distribution,
            Parameters =
                [.. distribution.Parameters.Select(parameter => new FitParameter(parameter.Name, parameter.Value))],
            Count = data.CountFrom(first),
            Share = (double)data.CountFrom(first) / data.Count,
            LogLikelihood = logLikelihood,
            Ks = new KsDistance(data).Measure(distribution, first),
            Aic = 2 * (free - logLikelihood),
            Bic = (free * Math.Log(data.CountFrom(first))) - (2 * logLikelihood),
        };
    }

    internal Fit Warn(string? warning) =>
        warning is null || Status != FitStatus.Fitted ? this : this with { Warnings = [.. Warnings, warning] };

    internal Fit Reject(string? warning) =>
        warning is null || Status != FitStatus.Fitted ? this : Warn(warning) with { IsDegenerate = true };
}
