namespace CascadeGraphDb.Engine;

/// <summary>
/// Measures the trees left when each member keeps only its dominant parent, in time linear in the members.
/// </summary>
internal sealed class DominantForest
{
    private readonly CascadeGraph _graph;
    private readonly int[] _seeds;

    /// <summary>For each tree in turn, and for each depth from 0, its members and the first of them.</summary>
    private readonly (int Breadth, int First)[] _levels;
    private readonly int[] _levelStarts;
    private readonly (int Size, double Distances)[] _trees;

    public DominantForest(CascadeGraph graph, Arrival[] arrivals, int[] seeds)
    {
        (_graph, _seeds) = (graph, seeds);
        _trees = new (int, double)[seeds.Length];
        _levelStarts = new int[seeds.Length + 1];
        var places = new (int Tree, int Depth, int Descendants)[graph.Count];
        for (int member = 0, trees = 0; member < places.Length; member++)
        {
            int parent = arrivals[member].DominantParent;
            var (tree, depth) = parent < 0 ? (trees++, 0) : (places[parent].Tree, places[parent].Depth + 1);
            places[member] = (tree, depth, 0);
            _trees[tree].Size++;
            _levelStarts[tree + 1] = Math.Max(_levelStarts[tree + 1], depth + 1);
        }

        Groups.SizesToStarts(_levelStarts);
        _levels = new (int, int)[_levelStarts[^1]];
        for (int member = places.Length - 1; member >= 0; member--)
        {
            var (tree, depth, descendants) = places[member];
            ref var level = ref _levels[_levelStarts[tree] + depth];
            level = (level.Breadth + 1, member);
            if (depth > 0)
            {
                // The edge above a subtree lies on the path of every pair with one end inside it and one outside.
                int inside = descendants + 1;
                _trees[tree].Distances += (double)inside * (_trees[tree].Size - inside);
                places[arrivals[member].DominantParent].Descendants += inside;
            }
        }
    }

    public TreeMeasures OfTree(int tree) => Measure(
        _levels.Group(_levelStarts, tree), _graph.Times[_seeds[tree]], _trees[tree].Distances, Pairs(tree));

    /// <summary>All the trees side by side, timed from the story's first vote.</summary>
    public TreeMeasures OfStory()
    {
        List<(int Breadth, int First)> pooled = [];
        double distances = 0, pairs = 0;
        for (int tree = 0; tree < _trees.Length; tree++)
        {
            (distances, pairs) = (distances + _trees[tree].Distances, pairs + Pairs(tree));
            int depth = 0;
            foreach (var (breadth, first) in _levels.Group(_levelStarts, tree))
            {
                if (depth == pooled.Count)
                {
                    pooled.Add((0, first));
                }

                pooled[depth] = (pooled[depth].Breadth + breadth, Math.Min(pooled[depth].First, first));
                depth++;
            }
        }

        return Measure(pooled.ToArray(), _graph.FirstVote, distances, pairs);
    }

    private double Pairs(int tree) => _trees[tree].Size * (_trees[tree].Size - 1.0) / 2;

    private TreeMeasures Measure(
        ReadOnlySpan<(int Breadth, int First)> levels, long start, double distances, double pairs)
    {
        int size = 0, widest = 0;
        double[] times = levels.Length > 1 ? new double[levels.Length - 1] : [];
        for (int depth = 0; depth < levels.Length; depth++)
        {
            (size, widest) = (size + levels[depth].Breadth, Math.Max(widest, levels[depth].Breadth));
            if (depth > 0)
            {
                times[depth - 1] = Instant.SecondsBetween(start, _graph.Times[levels[depth].First]);
            }
        }

        return new TreeMeasures(size, widest, times, pairs > 0 ? distances / pairs : null);
    }
}
