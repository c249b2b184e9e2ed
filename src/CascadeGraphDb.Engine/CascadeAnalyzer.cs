namespace CascadeGraphDb.Engine;

/// <summary>
/// Runs the cascade generating function on a network's stories. It reuses its buffers, so give each thread its own.
/// Its results never change and may go to any thread.
/// </summary>
public sealed class CascadeAnalyzer
{
    private readonly CascadeOptions _options;
    private readonly SubgraphFinder _subgraphs;
    private readonly Transmissions _rates;
    private readonly KeyNumbers _tiers = new();
    private readonly VectorPass<double> _vectors;
    private VectorPass<WideDouble>? _wideVectors;
    private (Arrival[] Arrivals, Departure[] Departures) _passes = ([], []);

    /// <summary>Prepares to analyze the stories of a network.</summary>
    public CascadeAnalyzer(Network network, CascadeOptions? options = null)
    {
        _options = options ?? new CascadeOptions();
        _subgraphs = new SubgraphFinder(network, _options);
        _rates = new Transmissions(_options);
        _vectors = new VectorPass<double>(_rates, _options);
    }

    /// <summary>The active edges of the story with this number.</summary>
    public CascadeGraph FindActiveEdges(int story) => _subgraphs.Find(story);

    /// <summary>Everything about the story with this number.</summary>
    public StoryResult Analyze(int story) => Analyze(FindActiveEdges(story));

    /// <summary>Everything about a story whose active edges were found with the same options.</summary>
    public StoryResult Analyze(CascadeGraph graph)
    {
        if (_passes.Arrivals.Length < graph.Count)
        {
            int room = Math.Max(graph.Count, 2 * _passes.Arrivals.Length);
            _passes = (new Arrival[room], new Departure[room]);
        }

        var (arrivals, departures) = _passes;
        Arrival.AtEachMember(graph, _rates, arrivals);
        Departure.AtEachMember(graph, arrivals, _options.Alpha, departures);
        var assembler = new ResultAssembler(graph, arrivals, departures, _tiers);

        // Plain doubles are several times as fast, and hold nearly every story.
        var vectors = _vectors.Run(graph, arrivals, departures, assembler.Cascades);
        if (_vectors.OutOfRange)
        {
            _wideVectors ??= new VectorPass<WideDouble>(_rates, _options);
            vectors = _wideVectors.Run(graph, arrivals, departures, assembler.Cascades);
        }

        return vectors is var (rows, tallies)
            ? assembler.Whole(_options, rows, tallies)
            : assembler.TotalsOnly(_options);
    }
}
