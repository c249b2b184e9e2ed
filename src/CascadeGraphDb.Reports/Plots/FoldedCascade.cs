using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports;

internal enum NodeKind
{
    Seed,
    Member,

    /// <summary>All the members of one tier.</summary>
    Tier,

    /// <summary>Members of several tiers, for which there was no room.</summary>
    Rest,
}

/// <summary>A cascade folded until it can be drawn: a column for each depth, with a few nodes in each.</summary>
internal sealed class FoldedCascade
{
    public const int MostRows = 10;

    /// <summary>A larger cascade is mostly folded nodes, which need wider columns to show their counts.</summary>
    private const int LargestDrawnDeep = 500;

    /// <summary>A tier with more members is always folded.</summary>
    private const int LargestOpenTier = 6;

    public FoldedCascade(StoryResult story, Cascade cascade)
    {
        IReadOnlyList<CascadeMember> members = story.MembersOf(cascade);

        // Members from this depth on share the last column.
        int deepest = cascade.Size <= LargestDrawnDeep ? 100 : 30;
        Dictionary<int, (CascadeMember Member, Node Node)> placed = [];
        foreach (var column in members.GroupBy(member => Math.Min(member.Depth, deepest)).OrderBy(column => column.Key))
        {
            List<Node> nodes = [];
            foreach (CascadeMember[] group in column.Key == deepest ? [[.. column]] : Fold(column))
            {
                NodeKind kind = group.Length == 1 ? column.Key == 0 ? NodeKind.Seed : NodeKind.Member
                    : group.All(member => member.Tier == group[0].Tier) ? NodeKind.Tier : NodeKind.Rest;
                nodes.Add(new Node(column.Key, kind, group.Length));
                Array.ForEach(group, member => placed[member.Index] = (member, nodes[^1]));
            }

            Columns.Add(nodes);
        }

        foreach (CascadeMember member in members.Skip(1))
        {
            Node node = placed[member.Index].Node;
            var parents = story.Graph.ParentsOf(member.Index)
                .ToArray()
                .Where(placed.ContainsKey)
                .Select(parent => placed[parent])
                .ToList();
            node.Parents.UnionWith(parents.Select(parent => parent.Node).Where(parent => parent != node));

            // A node's first member has no parent within the node.
            node.MainParent ??= parents.MaxBy(parent => (parent.Member.Depth, parent.Member.Phi)).Node;
        }

        Rows = Columns.Max(column => column.Count);
        Columns.ForEach(Arrange);
    }

    public List<List<Node>> Columns { get; } = [];

    /// <summary>The most nodes in a column.</summary>
    public int Rows { get; }

    public IEnumerable<Node> Nodes => Columns.SelectMany(column => column);

    /// <summary>
    /// Folds large tiers; then, if there is still no room, every tier; then the smallest tiers together.
    /// </summary>
    private static CascadeMember[][] Fold(IEnumerable<CascadeMember> column)
    {
        CascadeMember[][] tiers = [.. column.GroupBy(member => member.Tier).Select(tier => tier.ToArray())];
        CascadeMember[][] open = [.. tiers.SelectMany(tier => tier.Length > LargestOpenTier ? [tier] : tier.Chunk(1))];
        CascadeMember[][] bySize = [.. tiers.OrderByDescending(tier => tier.Length)];
        return open.Length <= MostRows ? open
            : tiers.Length <= MostRows ? tiers
            : [.. bySize[..(MostRows - 1)], [.. bySize[(MostRows - 1)..].SelectMany(tier => tier)]];
    }

    /// <summary>Puts each node near its parents, which keeps most edges from crossing.</summary>
    private void Arrange(List<Node> column)
    {
        column.ForEach(node => node.Row = node.MainParent?.Row ?? (Rows - 1) / 2.0);

        // The pull towards the middle keeps a long cascade from drifting to an edge.
        double middle = double.Lerp(column.Average(node => node.Row), (Rows - 1) / 2.0, 0.4);
        double first = Math.Clamp(middle - ((column.Count - 1) / 2.0), 0, Rows - column.Count);
        foreach (var (index, node) in column.OrderBy(node => node.Row).ToList().Index())
        {
            node.Row = first + index;
        }
    }

    internal sealed class Node(int depth, NodeKind kind, int members)
    {
        public int Depth => depth;

        public NodeKind Kind => kind;

        public int Members => members;

        public double Row { get; set; }

        public HashSet<Node> Parents { get; } = [];

        /// <summary>The parent on the longest path from the seed to its first member.</summary>
        public Node? MainParent { get; set; }
    }
}
