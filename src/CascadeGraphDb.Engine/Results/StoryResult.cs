using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>Everything that the engine finds about one story.</summary>
public sealed class StoryResult : IStoryRows
{
    internal StoryResult(StorySummary story, Cascade[] cascades, Activation[] activations, CascadeGraph graph) =>
        (Story, Cascades, Activations, Graph) = (story, cascades, activations, graph);

    /// <summary>The totals.</summary>
    public StorySummary Story { get; }

    /// <summary>The cascades by rank.</summary>
    public IReadOnlyList<Cascade> Cascades { get; }

    /// <summary>The members of those cascades in activation order, numbered as in <see cref="Graph"/>.</summary>
    public IReadOnlyList<Activation> Activations { get; }

    /// <summary>The active edges.</summary>
    public CascadeGraph Graph { get; }

    /// <summary>The members of one of this story's cascades in activation order, the seed first.</summary>
    public IReadOnlyList<CascadeMember> MembersOf(Cascade cascade)
    {
        var members = new List<CascadeMember>(cascade.Size);
        var tiers = new KeyNumbers();
        tiers.Reset(cascade.Size);
        int[] depthsPlusOne = new int[Activations.Count];
        for (int member = cascade.Seed; members.Count < cascade.Size; member++)
        {
            Row row = Activations[member].Vector.Row;
            int slot = row.Seeds.BinarySearch(cascade.Column);
            if (slot < 0 || row.Block.PhiAt(row.Start + slot) is not { IsZero: false } phi)
            {
                continue;
            }

            int depth = 0;
            foreach (int parent in Graph.ParentsOf(member))
            {
                depth = Math.Max(depth, depthsPlusOne[parent]);
            }

            depthsPlusOne[member] = depth + 1;
            members.Add(new(member, phi, depth == 0 ? 0 : tiers.NumberOf(row.Keys[slot]) + 1, depth));
        }

        return members;
    }

    /// <inheritdoc/>
    public void WriteRows(Table table, IRowSink sink) => ResultTables.WriteRows(this, table, sink);
}
