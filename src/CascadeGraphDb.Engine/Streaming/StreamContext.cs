namespace CascadeGraphDb.Engine;

/// <summary>What all the live stories of one stream share: the links, the options and room to work in.</summary>
internal sealed class StreamContext
{
    private readonly Dictionary<string, int> _users;
    private readonly ContagionMatrix<WideDouble> _seeds;
    private readonly Row _unitSeed;
    private int[] _inTurn = [];
    private Arrival[] _arrivals = [];
    private Row[] _rows = [];

    public StreamContext(Network network, CascadeOptions options, Action<StreamUpdate> report)
    {
        (Network, Options, Report, Rates) = (network, options, report, new Transmissions(options));
        _users = network.UserIds.Index().ToDictionary(user => user.Item, user => user.Index);
        _seeds = new(Rates, WideSum);
        _unitSeed = _seeds.Seed(0, 1);
    }

    public Network Network { get; }

    public CascadeOptions Options { get; }

    public ParentUse ParentUse => Options.ResolveParents(Network.Links.Count > 0);

    public Action<StreamUpdate> Report { get; }

    public Transmissions Rates { get; }

    public RowSum<double> Sum { get; } = new(vectorize: false) { Scattered = [] };

    public RowSum<WideDouble> WideSum { get; } = new(vectorize: false) { Scattered = [] };

    /// <summary>The places in their story of the parents of the voter in hand, in ascending order.</summary>
    public List<int> Parents { get; } = [];

    /// <summary>Runs beside <see cref="Parents"/>, or is empty where all have the options' alpha.</summary>
    public List<double> Alphas { get; } = [];

    public Voter VoterOf(string id, long at) =>
        _users.TryGetValue(id, out int user) ? new(Network.UserIds[user], user, at) : new(id, Voter.Stranger, at);

    public double WeightOf(string user) => Network.SeedWeights.GetValueOrDefault(user, 1);

    /// <summary>A seed's own vector, which belongs to no story's matrix.</summary>
    public PhiVector VectorOfSeed(string user, double weight) =>
        new(weight == 1 ? _unitSeed : _seeds.Seed(0, weight), [user]);

    /// <summary>Room to lay parents side by side, as the recurrence wants them, with their numbers there.</summary>
    public (int[] Numbers, Arrival[] Arrivals, Row[] Rows) RoomFor(int parents)
    {
        if (_inTurn.Length < parents)
        {
            _inTurn = [.. Enumerable.Range(0, 2 * parents)];
            (_arrivals, _rows) = (new Arrival[_inTurn.Length], new Row[_inTurn.Length]);
        }

        return (_inTurn, _arrivals, _rows);
    }
}
