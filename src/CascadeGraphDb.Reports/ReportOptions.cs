using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>What goes into a report. A value out of range throws <see cref="InputException"/>.</summary>
public sealed record ReportOptions
{
    /// <summary>The page's heading. The default is "Cascade report".</summary>
    public string Title { get; init; } = "Cascade report";

    /// <summary>The ids of the stories that get a page. The default is none, which gives the top stories one.</summary>
    public IReadOnlyList<string> Stories { get; init; } = [];

    /// <summary>
    /// How many of the stories with the most fan votes get a page, if none is named. The default is 6.
    /// </summary>
    public int Top
    {
        get;
        init => field = value >= 0 ? value : throw new InputException("The number of top stories cannot be negative.");
    } = 6;

    /// <summary>How cascades are computed.</summary>
    public CascadeOptions Cascades { get; init; } = new();

    /// <summary>
    /// How distributions are fitted. Its <see cref="FitOptions.Threads"/> holds for the whole report.
    /// </summary>
    public FitOptions Fits { get; init; } = new();

    /// <summary>Whether counts are fitted as exact values, not as rounded ones. The default is false.</summary>
    public bool Continuous { get; init; }

    /// <summary>Whether to fit as the paper does, with no family truncated at a floor. The default is false.</summary>
    public bool WithoutFloors { get; init; }

    /// <summary>
    /// The transmission rate rests on random stories with so many votes. A network with more has no rate for each
    /// story. The default is 200,000.
    /// </summary>
    public int RateVotes
    {
        get;
        init => field = value > 0 ? value : throw new InputException("ReportOptions.RateVotes must be 1 or more.");
    } = 200_000;

    /// <summary>
    /// How the test of influence runs, or null to leave it out. The default takes a sample of a large network.
    /// </summary>
    public ShuffleOptions? Influence { get; init; } = new() { SampleVotes = 50_000, Replays = 9 };

    /// <summary>The groups of stories to compare in a section of their own. The default is null, for none.</summary>
    public ComparisonOptions? Comparison { get; init; }
}
