using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>How the shuffle test runs. A value out of range throws <see cref="InputException"/>.</summary>
public sealed record ShuffleOptions
{
    /// <summary>With fewer shuffles, the p-value could not reach 0.05.</summary>
    public const int FewestShuffles = 19;

    /// <summary>How many times the votes are shuffled. The default is 199.</summary>
    public int Shuffles
    {
        get;
        init => field = value is >= FewestShuffles and <= 1_000_000 ? value : throw new InputException(
            $"ShuffleOptions.Shuffles must be from {FewestShuffles}, the fewest that can give p = 0.05, to a million.");
    } = 199;

    /// <summary>
    /// How many shuffled copies are analyzed in full, for <see cref="InfluenceTest.Measures"/>. The default is 19.
    /// </summary>
    public int Replays
    {
        get;
        init => field = value >= 0 ? value : throw new InputException("The number of replays cannot be negative.");
    } = FewestShuffles;

    /// <summary>The test takes stories at random until it has this many votes. The default is null, for all.</summary>
    public int? SampleVotes { get; init; }

    /// <summary>Fixes every random draw, whatever the number of threads. The default is 1.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many stories are in hand at once. The default is null, for one for each core.</summary>
    public int? Threads { get; init; }
}
