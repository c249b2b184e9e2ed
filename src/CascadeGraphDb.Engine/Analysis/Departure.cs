namespace CascadeGraphDb.Engine;

/// <summary>
/// All the paths that leave one member. At a seed these are its cascade's totals, with no factor of K.
/// </summary>
internal struct Departure
{
    public PathTotals Paths;

    /// <summary>The longest of them.</summary>
    public int Diameter;

    /// <summary>The largest out-degree of this member or any that it reaches.</summary>
    public int Spread;

    /// <summary>The latest vote that they reach.</summary>
    public long LastVote;

    /// <summary>The sum of C[j,i] / phi[j] over the members j reached, were this member i a seed of weight 1.</summary>
    public WideDouble Credit;

    /// <summary>A hash of the tree that the paths form. It depends on neither ids nor times.</summary>
    public ulong Shape;

    /// <summary>The backward pass. A member's children come after it, so it is whole when its turn comes.</summary>
    public static void AtEachMember(CascadeGraph graph, Arrival[] arrivals, double alpha, Span<Departure> departures)
    {
        for (int member = 0; member < graph.Count; member++)
        {
            departures[member] = new Departure { Spread = graph.OutDegrees[member], LastVote = graph.Times[member] };
        }

        for (int member = graph.Count - 1; member >= 0; member--)
        {
            ref Departure child = ref departures[member];
            child.Shape = Modular.Scramble(child.Shape);
            PathTotals paths = child.Paths.Plus(PathTotals.EmptyPath).OneStepLonger();
            WideDouble credit = child.Credit + (1 / arrivals[member].Phi);
            ReadOnlySpan<int> parents = graph.ParentsOf(member);
            ReadOnlySpan<double> alphas = graph.AlphasOf(member);
            WideDouble passed = credit * alpha;
            for (int edge = 0; edge < parents.Length; edge++)
            {
                ref Departure parent = ref departures[parents[edge]];
                parent.Paths = parent.Paths.Plus(paths);
                parent.Diameter = Math.Max(parent.Diameter, child.Diameter + 1);
                parent.Spread = Math.Max(parent.Spread, child.Spread);
                parent.LastVote = Math.Max(parent.LastVote, child.LastVote);
                parent.Credit += alphas.IsEmpty ? passed : credit * alphas[edge];
                parent.Shape += child.Shape;
            }
        }
    }
}
