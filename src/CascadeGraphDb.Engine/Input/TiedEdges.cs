namespace CascadeGraphDb.Engine;

/// <summary>
/// A stated edge may join voters with the same time, so it can close a cycle, and it bears on their order.
/// Both methods take each voter's parent as an index into the same list, or -1.
/// </summary>
internal static class TiedEdges
{
    /// <summary>Takes its parent from each voter who is on a cycle, and counts those voters.</summary>
    public static int DropCycles(Span<int> parents)
    {
        int[] walkOf = new int[parents.Length];
        int dropped = 0;
        for (int start = 0; start < parents.Length; start++)
        {
            int at = start;
            for (; at >= 0 && walkOf[at] == 0; at = parents[at])
            {
                walkOf[at] = start + 1;
            }

            // Only a walk that meets its own track has gone round.
            for (bool isCycle = at >= 0 && walkOf[at] == start + 1; isCycle && parents[at] >= 0; dropped++)
            {
                int parent = parents[at];
                parents[at] = -1;
                at = parent;
            }
        }

        return dropped;
    }

    /// <summary>Sorts tied voters by the number of edges above them. Those with as many keep their order.</summary>
    public static void ParentsFirst<T>(Span<T> tie, ReadOnlySpan<int> parents)
    {
        if (!parents.ContainsAnyExcept(-1))
        {
            return;
        }

        int[] generations = new int[tie.Length];
        long[] keys = new long[tie.Length];
        Stack<int> above = [];
        for (int voter = 0; voter < tie.Length; voter++)
        {
            for (int at = voter; parents[at] >= 0 && generations[at] == 0; at = parents[at])
            {
                above.Push(at);
            }

            while (above.TryPop(out int at))
            {
                generations[at] = generations[parents[at]] + 1;
            }

            keys[voter] = ((long)generations[voter] * tie.Length) + voter;
        }

        keys.AsSpan().Sort(tie);
    }
}
