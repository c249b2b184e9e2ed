using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Engine.Activation>;

namespace CascadeGraphDb.Engine.Tables;

internal static class ActivationColumns
{
    /// <summary>A new column goes last, and raises <see cref="ResultTables.Version"/>.</summary>
    public static Column<Activation>[] All =>
    [
        Text("storyId", voter => voter.StoryId, "The story"),
        Text("userId", voter => voter.UserId, "The voter"),
        Whole("order", voter => voter.Order, "The voter's place among all the story's voters, from 1"),
        Time("at", voter => voter.At, "The time of the vote"),
        Flag("isSeed", voter => voter.IsSeed, "The story reached this voter through no other"),
        Whole("tier", voter => voter.Tier, "0 for seeds. Others share a number when the story reached them alike"),
        Whole("depth", voter => voter.Depth, "The longest path from any seed"),
        Whole("inDegree", voter => voter.InDegree, "The voters who passed the story to this one"),
        Whole("outDegree", voter => voter.OutDegree, "The voters to whom this one passed it"),
        Whole("cascadeCount", voter => voter.Vector.Count, "The seeds that reach the voter"),
        Real("phi", voter => voter.Phi.Value, "How strongly they do, added up: the sum of the phi vector"),
        Real("log10Phi", voter => voter.Phi.Log10, "The logarithm of `phi`"),
        Text("dominantSeed", voter => voter.Vector.DominantSeed, "The seed with the largest share of `phi`"),
        Real("delay", voter => voter.Delay, "The seconds since the dominant parent's vote; none for a seed"),
    ];
}
