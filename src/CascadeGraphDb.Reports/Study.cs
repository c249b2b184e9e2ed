using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>
/// All that a report says of a network. No story's vectors are kept: one that is drawn is analyzed again.
/// </summary>
internal sealed class Study
{
    private readonly Dictionary<string, int> _pageNumbers;

    public Study(
        Network network, ReportOptions options, Action<string, long, long> progress, CancellationToken cancellation)
    {
        (Network, Options) = (network, options);
        Grouping? grouping = options.Comparison is { } groups ? new(network, groups) : null;
        long done = 0;
        var kept = network.AnalyzeAll(
            options.Cascades,
            result =>
            {
                progress("Analyzing stories", Interlocked.Increment(ref done), network.Counts.Stories);
                return (result.Story, result.Cascades, Signatures: Signature.OfBoth(result));
            },
            options.Fits.Threads,
            cancellation);
        Census = new CascadeCensus(kept.Select(one => one.Story), kept.SelectMany(one => one.Cascades));
        Ranked = [.. Census.Stories.OrderByDescending(story => story.FanVotes).ThenByDescending(story => story.Votes)];
        Pages = options.Stories.Count > 0
            ? [.. options.Stories.Distinct()]
            : [.. Ranked.Where(story => story.Cascades > 0).Take(options.Top).Select(story => story.StoryId)];
        _pageNumbers = Pages.Index().ToDictionary(page => page.Item, page => page.Index + 1);
        Signatures = [.. kept.Select(one => one.Signatures.Story)];
        Comparison = grouping is null ? null : new GroupComparison(grouping, Census.Stories);
        TopCascade = kept.Select(one => one.Cascades).Where(own => own.Count > 0).Select(own => own[0])
            .MaxBy(cascade => cascade.Size);

        // Each of these has stretches that use one core only.
        Parallel.Invoke(
            new ParallelOptions { MaxDegreeOfParallelism = options.Fits.Threads, CancellationToken = cancellation },
            () => Transmit(progress, cancellation),
            () => Shapes = Similarity.CommonestShapes([.. kept.SelectMany(one => one.Signatures.Cascades)]),
            () => Fits = DistributionFitter.FitAll(
                [.. Enum.GetValues<CascadeProperty>().Select(property => options.WithoutFloors
                    ? Census.ObserveWithoutFloor(property, options.Continuous)
                    : Census.Observe(property, options.Continuous))],
                options.Fits,
                (replicates, total) => progress("Resampling", replicates, total),
                cancellation));
    }

    public Network Network { get; }

    public ReportOptions Options { get; }

    public CascadeCensus Census { get; }

    /// <summary>The stories, those with the most fan votes first.</summary>
    public IReadOnlyList<StorySummary> Ranked { get; }

    /// <summary>The ids of the stories that get a page.</summary>
    public IReadOnlyList<string> Pages { get; }

    /// <summary>By story number.</summary>
    public IReadOnlyList<Signature> Signatures { get; }

    public IReadOnlyList<ShapeCount> Shapes { get; private set; } = [];

    /// <summary>The largest of the cascades that rank first in their stories, or null if none is listed.</summary>
    public Cascade? TopCascade { get; }

    /// <summary>Of all stories or a sample. It is null without a fan graph.</summary>
    public TransmissionEstimate? Transmission { get; private set; }

    public InfluenceTest? Influence { get; private set; }

    public GroupComparison? Comparison { get; }

    /// <summary>Null without a cascade.</summary>
    public Sensitivity? Sensitivity { get; private set; }

    public bool UsesStatedParents =>
        Network.HasStatedParents && Options.Cascades.ResolveParents(Network.Counts.Links > 0) != ParentUse.Ignore;

    /// <summary>By <see cref="CascadeProperty"/>.</summary>
    public IReadOnlyList<FitSet> Fits { get; private set; } = [];

    public StoryResult Analyze(string storyId) =>
        new CascadeAnalyzer(Network, Options.Cascades).Analyze(Network.FindStory(storyId));

    /// <summary>The stories that get a page, which are mostly the largest, with one in hand for each thread.</summary>
    public IEnumerable<StoryResult> AnalyzePages() =>
        Pages.Chunk(Options.Fits.Threads).SelectMany(some => some.AsParallel().AsOrdered().Select(Analyze).ToArray());

    /// <summary>Says that a figure rests on so many stories, unless that is all of them.</summary>
    public Html SampleNote(int stories) => Html.If(
        stories < Network.Counts.Stories,
        $"This rests on {stories:N0} of the {Network.Counts.Stories:N0} stories, taken at random.");

    /// <summary>Anchors are numbered, since an id may hold anything.</summary>
    public string? AnchorOf(string storyId) =>
        _pageNumbers.TryGetValue(storyId, out int page) ? FormattableString.Invariant($"story-{page}") : null;

    /// <summary>A story's title with its id, or its id alone, as a link if the story has a page.</summary>
    public Html NameOf(string storyId, bool linked = true)
    {
        string? title = Network.StoryProperties.GetValueOrDefault(storyId)?.GetValueOrDefault("title") is { } given
            ? FormattableString.Invariant($"{given}")
            : null;
        Html name = $"<bdi>{(string.IsNullOrWhiteSpace(title) ? storyId : Words.Short(title, 200))}</bdi>";
        Html id = Html.If(!string.IsNullOrWhiteSpace(title), $" <small><bdi>{storyId}</bdi></small>");
        return linked && AnchorOf(storyId) is { } anchor
            ? Html.Of($"<a href=\"#{anchor}\">{name}</a>{id}")
            : Html.Of($"{name}{id}");
    }

    private void Transmit(Action<string, long, long> progress, CancellationToken cancellation)
    {
        var (cascades, threads) = (Options.Cascades, Options.Fits.Threads);
        if (Network.Counts.Links > 0)
        {
            progress("Estimating the transmission rate", 0, 1);
            Network sample = Network.Sample(Options.RateVotes, Options.Fits.Seed);
            Transmission = TransmissionEstimate.Of(sample, cascades, threads, cancellation);
            progress("Estimating the transmission rate", 1, 1);
        }

        if (TopCascade is null)
        {
            return;
        }

        Sensitivity = new(Network, Options, Transmission?.Overall?.Value, TopCascade.StoryId, cancellation);
        Influence = Transmission?.Overall is null || Options.Influence is not { } shuffles ? null : InfluenceTest.Of(
            Network,
            cascades,
            shuffles with { Threads = threads },
            (steps, total) => progress("Shuffling", steps, total),
            cancellation);
    }
}
