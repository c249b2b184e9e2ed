using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Reports;

/// <summary>The paper's study of a network, as one HTML page that needs no other file.</summary>
public sealed class Report
{
    private Report(string html, IReadOnlyList<Figure> figures, IReadOnlyList<string> pages, int cascades) =>
        (Html, Figures, StoryPages, Cascades) = (html, figures, pages, cascades);

    /// <summary>The page. The same network and options give the same text.</summary>
    public string Html { get; }

    /// <summary>Its figures, to be written as files of their own.</summary>
    public IReadOnlyList<Figure> Figures { get; }

    /// <summary>The ids of the stories that have a page.</summary>
    public IReadOnlyList<string> StoryPages { get; }

    /// <summary>How many cascades it covers.</summary>
    public int Cascades { get; }

    /// <summary>How many active edges it covers. None at all mostly means misread input.</summary>
    public long ActiveEdges { get; private init; }

    /// <summary>The test of influence, or null if it was not run.</summary>
    public InfluenceTest? Influence { get; private init; }

    /// <summary>Analyzes a network and writes it up. Memory holds one story's vectors for each thread.</summary>
    /// <param name="network">The network.</param>
    /// <param name="options">What goes in.</param>
    /// <param name="progress">Told, from any thread, a step's name, how much of it is done, and its total.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The options name a story, or groups, that the network lacks.</exception>
    public static Report Create(
        Network network,
        ReportOptions? options = null,
        Action<string, long, long>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new ReportOptions();
        if (options.Stories.FirstOrDefault(id => network.FindStory(id) < 0) is { } unknown)
        {
            throw new InputException($"There is no story '{unknown}'.");
        }

        var study = new Study(network, options, progress ?? ((_, _, _) => { }), cancellation);
        Func<Gallery, Section?>[] findings = study.Sensitivity is not { } sensitivity ? [] :
        [
            gallery => DistributionsSection.Write(study, gallery),
            gallery => GrowthSection.Write(study, gallery),
            gallery => TransmissionSection.Write(study, gallery),
            _ => SensitivitySection.Write(study, sensitivity),
            _ => LeadsSections.Users(study),
            _ => LeadsSections.OddStories(study),
        ];
        Func<Gallery, Section?>[] writers =
        [
            gallery => SummarySection.Write(study, gallery),
            gallery => ComparisonSection.Write(study, gallery),
            .. findings,
            _ => StoriesSection.Write(study),
            gallery => StoryPagesSection.Write(study, gallery),
        ];
        Gallery[] galleries = Array.ConvertAll(writers, _ => new Gallery(cancellation));
        var sections = new Section?[writers.Length];
        Parallel.For(
            0,
            writers.Length,
            new ParallelOptions { MaxDegreeOfParallelism = options.Fits.Threads, CancellationToken = cancellation },
            index => sections[index] = writers[index](galleries[index]));
        return new Report(
            Document.Write(options.Title, [.. sections.OfType<Section>()]),
            [.. galleries.SelectMany(gallery => gallery.Kept)],
            study.Pages,
            study.Census.Stories.Sum(story => story.Cascades))
        {
            ActiveEdges = study.Census.Stories.Sum(story => (long)story.ActiveEdges),
            Influence = study.Influence,
        };
    }
}
