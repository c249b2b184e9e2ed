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
        int depth = 0, soleSeed = earlier[parents[0]].SoleSeed;
        WideDouble phi = default, count = default, length = default, alpha = rates.Default.Alpha;
        WideDouble toBeat = Real.Above(earlier[dominant].Phi);
        ulong vectorKey = 0, tierKey = 0;
        for (int edge = 0; edge < parents.Length; edge++)
        {
            ref readonly Arrival parent = ref earlier[parents[edge]];
            var keys = (parent.VectorKey, parent.TierKey);
            if (!alphas.IsEmpty)
            {
                (alpha, keys) = (alphas[edge], rates.Of(alphas[edge]).Cross(keys));
            }

            phi += parent.Phi * alpha;
            (count, length) = (count + parent.Paths.Count, length + parent.Paths.OneStepLonger().Length);
            (vectorKey, tierKey) = (Modular.Add(vectorKey, keys.VectorKey), Modular.Add(tierKey, keys.TierKey));
            depth = Math.Max(depth, parent.Depth);
            soleSeed = parent.SoleSeed == soleSeed ? soleSeed : -1;
            if (rates.ParentRule == ParentRule.Phi && parent.Phi > toBeat)
            {
                (dominant, toBeat) = (parents[edge], Real.Above(parent.Phi));
            }
        }

        // Keys do not round, so one alpha for all edges comes out of their sums.
        (vectorKey, tierKey) = alphas.IsEmpty ? rates.Default.Cross((vectorKey, tierKey)) : (vectorKey, tierKey);
        return new Arrival
        {
            Phi = phi,
            Paths = new(count, length),
            VectorKey = vectorKey,
            TierKey = tierKey,
            Depth = depth + 1,
            DominantParent = dominant,
            SoleSeed = soleSeed,
        };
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
