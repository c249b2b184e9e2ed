namespace CascadeGraphDb.Engine;

/// <summary>Turns what the passes found about one story into its public results.</summary>
internal sealed class ResultAssembler
{
    private readonly CascadeGraph _graph;
    private readonly Arrival[] _arrivals;
    private readonly Departure[] _departures;
    private readonly int[] _seeds;
    private readonly int[] _tiers;
    private readonly int _tierCount;
    private readonly DominantForest _forest;

    public ResultAssembler(CascadeGraph graph, Arrival[] arrivals, Departure[] departures, KeyNumbers tierNumbers)
    {
        (_graph, _arrivals, _departures) = (graph, arrivals, departures);
        List<int> seeds = [];
        _tiers = new int[graph.Count];
        tierNumbers.Reset(graph.Count);
        for (int member = 0; member < graph.Count; member++)
        {
            if (graph.IsSeed(member))
            {
                seeds.Add(member);
            }
            else
            {
                _tiers[member] = tierNumbers.NumberOf(arrivals[member].TierKey) + 1;
            }
        }

        (_seeds, _tierCount) = ([.. seeds], tierNumbers.Count);
        _forest = new DominantForest(graph, arrivals, _seeds);
    }

    public int Cascades => _seeds.Length;

    public StoryResult TotalsOnly(CascadeOptions options) => new(Summary(options, tallies: null), [], [], _graph);

    public StoryResult Whole(CascadeOptions options, Row[] rows, CascadeTally[] tallies)
    {
        string[] seedIds = Array.ConvertAll(_seeds, _graph.UserIdOf);
        var activations = new Activation[_graph.Count];
        for (int member = 0; member < activations.Length; member++)
        {
            ref Arrival arrival = ref _arrivals[member];
            activations[member] = new Activation
            {
                StoryId = _graph.StoryId,
                UserId = _graph.UserIdOf(member),
                Order = _graph.Orders[member],
                At = _graph.Times[member],
                Tier = _tiers[member],
                Depth = arrival.Depth,
                InDegree = _graph.ParentsOf(member).Length,
                OutDegree = _graph.OutDegrees[member],
                Phi = arrival.Phi,
                DominantParent = arrival.DominantParent < 0 ? null : arrival.DominantParent,
                Delay = arrival.DominantParent < 0
                    ? null
                    : Instant.SecondsBetween(_graph.Times[arrival.DominantParent], _graph.Times[member]),
                Vector = new PhiVector(rows[member], seedIds),
            };
        }

        var cascades = new Cascade[_seeds.Length];
        int rank = 0;
        foreach (int seed in ByMaxPhi(tallies))
        {
            cascades[rank++] = CascadeOf(seed, rank, tallies[seed]);
        }

        return new StoryResult(Summary(options, tallies), cascades, activations, _graph);
    }

    private static int[] ByMaxPhi(CascadeTally[] tallies)
    {
        int[] seeds = new int[tallies.Length];
        var peaks = new WideDouble[tallies.Length];
        for (int seed = 0; seed < seeds.Length; seed++)
        {
            (seeds[seed], peaks[seed]) = (seed, tallies[seed].MaxPhi.Rounded());
        }

        Array.Sort(seeds, (left, right) =>
            peaks[right] == peaks[left] ? left - right : peaks[right].CompareTo(peaks[left]));
        return seeds;
    }

    private Cascade CascadeOf(int seed, int rank, in CascadeTally tally)
    {
        int member = _seeds[seed];
        ref Departure paths = ref _departures[member];
        return new Cascade
        {
            StoryId = _graph.StoryId,
            SeedId = _graph.UserIdOf(member),
            Seed = member,
            Column = seed,
            Rank = rank,
            Size = tally.Reached + 1,
            Spread = paths.Spread,
            WidestTier = tally.WidestTier,
            Diameter = paths.Diameter,
            MaxPhi = tally.MaxPhi,
            Paths = paths.Paths,
            Growth = tally.Growth,
            EarlyGrowth = tally.EarlyGrowth,
            Shape = Modular.Scramble(Modular.Scramble(paths.Shape) + tally.MemberShapes),
            Lifetime = Instant.SecondsBetween(_graph.Times[member], paths.LastVote),
            Tree = _forest.OfTree(seed),
            Influence = (paths.Credit * _graph.WeightOf(member)).Value ?? 0,
        };
    }

    private StorySummary Summary(CascadeOptions options, CascadeTally[]? tallies)
    {
        int diameter = 0, spread = 0, collisions = 0, largest = 0;
        PathTotals paths = default;
        GrowthSignature growth = default, earlyGrowth = default;
        foreach (int seed in _seeds)
        {
            paths = paths.Plus(_departures[seed].Paths);
            diameter = Math.Max(diameter, _departures[seed].Diameter);
            spread = Math.Max(spread, _departures[seed].Spread);
        }

        foreach (ref Arrival arrival in _arrivals.AsSpan(0, _graph.Count))
        {
            collisions += arrival.SoleSeed < 0 ? 1 : 0;
        }

        foreach (ref CascadeTally tally in tallies.AsSpan())
        {
            largest = Math.Max(largest, tally.Reached + 1);
            (growth, earlyGrowth) = (growth.Plus(tally.Growth), earlyGrowth.Plus(tally.EarlyGrowth));
        }

        return new StorySummary
        {
            StoryId = _graph.StoryId,
            Votes = _graph.Votes,
            FanVotes = _graph.Count - _seeds.Length,
            ActiveEdges = _graph.ActiveEdges,
            Cascades = _seeds.Length,
            Tiers = _tierCount,
            LargestCascade = tallies is null ? null : largest,
            Spread = spread,
            Collisions = collisions,
            Diameter = diameter,
            Paths = paths,
            Alpha = options.Alpha,
            EarlyVotes = options.EarlyVotes,
            Growth = growth,
            EarlyGrowth = earlyGrowth,
            Lifetime = Instant.SecondsBetween(_graph.FirstVote, _graph.LastVote),
            Forest = _forest.OfStory(),
        };
    }
}
