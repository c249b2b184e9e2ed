using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>The k-cores of a story's active edges, taken without their direction.</summary>
internal static class Cores
{
    /// <summary>By member, the largest core number of that member or of any that it reaches.</summary>
    public static int[] DeepestReached(CascadeGraph graph)
    {
        int[] cores = CoreNumbers(graph);
        for (int member = graph.Count - 1; member >= 0; member--)
        {
            foreach (int parent in graph.ParentsOf(member))
            {
                cores[parent] = Math.Max(cores[parent], cores[member]);
            }
        }

        return cores;
    }

    /// <summary>Peels off the members with at most k edges left, for k = 1, 2 and so on.</summary>
    private static int[] CoreNumbers(CascadeGraph graph)
    {
        int[][] neighbours = Neighbours(graph);
        int[] degrees = Array.ConvertAll(neighbours, list => list.Length);
        List<int> left = [.. Enumerable.Range(0, graph.Count)];
        for (int core = 1; left.Count > 0; core++)
        {
            var peeled = new Stack<int>(left.Where(member => degrees[member] == core));
            while (peeled.TryPop(out int member))
            {
                foreach (int neighbour in neighbours[member])
                {
                    if (degrees[neighbour] > core && --degrees[neighbour] == core)
                    {
                        peeled.Push(neighbour);
                    }
                }
            }

            left.RemoveAll(member => degrees[member] <= core);
        }

        return degrees;
    }

    private static int[][] Neighbours(CascadeGraph graph)
    {
        int[] children = new int[graph.Count];
        int[][] neighbours = new int[graph.Count][];
        for (int member = graph.Count - 1; member >= 0; member--)
        {
            ReadOnlySpan<int> parents = graph.ParentsOf(member);
            neighbours[member] = new int[children[member] + parents.Length];
            parents.CopyTo(neighbours[member].AsSpan(children[member]));
            foreach (int parent in parents)
            {
                children[parent]++;
            }
        }

        for (int member = 0; member < graph.Count; member++)
        {
            foreach (int parent in graph.ParentsOf(member))
            {
                neighbours[parent][--children[parent]] = member;
            }
        }

        return neighbours;
    }
}
