using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Reports;

/// <summary>The headline measures under one alpha and one parent rule.</summary>
internal sealed record Setting(
    CascadeOptions Options, bool IsUsed, string Note, StorySummary[] Stories, double? TopVirality)
{
    public string RuleName => Options.ParentRule switch
    {
        ParentRule.Phi => "largest φ",
        ParentRule.Latest => "latest",
        _ => "earliest",
    };

    public double? Virality => Stories.Average(story => story.Forest.StructuralVirality);

    public double? Depth => Stories.Average(story => (double?)story.Forest.TimeToDepth.Count);

    public double? Breadth => Stories.Average(story => (double?)story.Forest.MaxBreadth);

    public GrowthSignature Growth => GrowthSection.Total(Stories.Select(story => story.Growth));
}

/// <summary>The same stories analyzed at other alphas, and under each parent rule.</summary>
internal sealed class Sensitivity
{
    private const int SampleVotes = 25_000;

    public Sensitivity(Network network, ReportOptions report, double? estimate, string top, CancellationToken stop)
    {
        var (used, sample) = (report.Cascades, network.Sample(SampleVotes, report.Fits.Seed));
        double? estimated = estimate > 0 ? estimate : null;
        IEnumerable<CascadeOptions> all = new[] { estimated, 0.1, 0.5, 0.9, used.Alpha }
            .OfType<double>()
            .Order()
            .Select(alpha => used with { Alpha = alpha })
            .Concat(Enum.GetValues<ParentRule>().Select(rule => used with { ParentRule = rule }));
        CascadeGraph topGraph = new CascadeAnalyzer(network, used).FindActiveEdges(network.FindStory(top));
        Stories = sample.Counts.Stories;
        Settings = [.. all.Distinct().Select(options => new Setting(
            options,
            options == used,
            options == used ? "(this report)" : options.Alpha == estimated ? "(estimated)" : "",
            [.. sample.AnalyzeAll(options, result => result.Story, report.Fits.Threads, stop)
                .Where(story => story.Cascades > 0)],
            TopVirality(options)))];

        // The top story may be the costliest of all, and its trees need no vectors.
        double? TopVirality(CascadeOptions options) =>
            new CascadeAnalyzer(network, options with { MaxPhiComponents = 1 })
                .Analyze(topGraph).Story.Forest.StructuralVirality;
    }

    /// <summary>How many stories were analyzed: all, or a sample.</summary>
    public int Stories { get; }

    public IReadOnlyList<Setting> Settings { get; }
}
