namespace CascadeGraphDb.Engine;

/// <summary>
/// All the paths that arrive at one member, summed over the seeds. The recurrence is linear, so these sums obey it
/// too, and cost one step an edge however many cascades there are.
/// </summary>
internal struct Arrival
{
    /// <summary>The sum of the member's row of C.</summary>
    public WideDouble Phi;

    /// <summary>The sums of its rows of C and of L at alpha = 1.</summary>
    public PathTotals Paths;

    /// <summary>The phi vector as polynomials, evaluated at one point. Equal keys mean equal rows of C and L.</summary>
    public ulong VectorKey;

    /// <summary>Equal keys mean the same tier.</summary>
    public ulong TierKey;

    public int Depth;

    /// <summary>The parent that the <see cref="ParentRule"/> picks, or -1 for a seed.</summary>
    public int DominantParent;

    /// <summary>The seed that all the paths start from, or -1 where cascades collide.</summary>
    public int SoleSeed;

    public static Arrival AtSeed(int member, double weight)
    {
        // Each seed is a variable of its own, which keeps the components of a vector apart within one key.
        ulong key = Modular.Point((ulong)member);
        return new Arrival
        {
            Phi = weight,
            Paths = PathTotals.EmptyPath,
            VectorKey = key,
            TierKey = key,
            DominantParent = -1,
            SoleSeed = member,
        };
    }

    /// <summary>phi[j] = sum of alpha[i,j] * phi[i] over the parents i. Empty alphas mean the default.</summary>
    public static Arrival From(
        ReadOnlySpan<int> parents, ReadOnlySpan<double> alphas, ReadOnlySpan<Arrival> earlier, Transmissions rates)
    {
        int dominant = rates.ParentRule == ParentRule.Latest ? parents[^1] : parents[0];
        var sum = new Arrival { DominantParent = dominant, SoleSeed = earlier[parents[0]].SoleSeed };
        for (int edge = 0; edge < parents.Length; edge++)
        {
            ref readonly Arrival parent = ref earlier[parents[edge]];
            Transmission rate = alphas.IsEmpty ? rates.Default : rates.Of(alphas[edge]);
            sum.Phi += parent.Phi * rate.Alpha;
            sum.Paths = sum.Paths.Plus(parent.Paths.OneStepLonger());
            sum.VectorKey = Modular.Add(sum.VectorKey, Modular.Multiply(parent.VectorKey, rate.Variable));
            sum.TierKey = Modular.Add(sum.TierKey, Modular.Multiply(parent.TierKey, rate.TierFactor));
            sum.Depth = Math.Max(sum.Depth, parent.Depth + 1);
            sum.SoleSeed = parent.SoleSeed == sum.SoleSeed ? sum.SoleSeed : -1;
            if (rates.ParentRule == ParentRule.Phi && Real.Exceeds(parent.Phi, earlier[sum.DominantParent].Phi))
            {
                sum.DominantParent = parents[edge];
            }
        }

        return sum;
    }

    /// <summary>The forward pass.</summary>
    public static void AtEachMember(CascadeGraph graph, Transmissions rates, Span<Arrival> arrivals)
    {
        for (int member = 0; member < graph.Count; member++)
        {
            arrivals[member] = graph.IsSeed(member)
                ? AtSeed(member, graph.WeightOf(member))
                : From(graph.ParentsOf(member), graph.AlphasOf(member), arrivals, rates);
        }
    }
}
