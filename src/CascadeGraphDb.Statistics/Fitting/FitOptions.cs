using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics;

/// <summary>How distributions are fitted. A value out of range throws <see cref="InputException"/>.</summary>
public sealed record FitOptions
{
    /// <summary>The most replicates that a bootstrap or a goodness-of-fit test may have.</summary>
    public const int MaxReplicates = 1_000_000;

    /// <summary>Where the power law's tail starts. The default is to try every distinct value.</summary>
    public double? Xmin
    {
        get;
        init => field = value is null or (> 0 and <= double.MaxValue) ? value : throw new InputException(
            string.Create(CultureInfo.InvariantCulture, $"xmin must be a number above 0, not {value}."));
    }

    /// <summary>How many resamples to refit for each parameter's 95% interval. The default is 0, for none.</summary>
    public int Bootstrap { get; init => field = Replicates(value, "bootstrap"); }

    /// <summary>How many synthetic samples to refit for each family's p-value. The default is 0, for none.</summary>
    public int GoodnessOfFit { get; init => field = Replicates(value, "goodness-of-fit test"); }

    /// <summary>Whether to run Vuong's test between the families. The default is false.</summary>
    public bool Compare { get; init; }

    /// <summary>Fixes every random draw, whatever the number of threads. The default is 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many fits run at once. The default is one for each core.</summary>
    public int Threads
    {
        get;
        init => field = value > 0 ? value : throw new InputException("The number of threads must be 1 or more.");
    } = Environment.ProcessorCount;

    private static int Replicates(int value, string of) => value is 0 or (>= 10 and <= MaxReplicates)
        ? value
        : throw new InputException(string.Create(
            CultureInfo.InvariantCulture, $"A {of} needs from 10 to {MaxReplicates} replicates, not {value}."));
}
