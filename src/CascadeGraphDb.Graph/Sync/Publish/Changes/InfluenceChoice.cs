using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

internal static class InfluenceChoice
{
    /// <summary>The members that have an <c>INFLUENCED</c> edge to this one.</summary>
    public static ReadOnlySpan<int> Influencers(this StoryResult result, int member, InfluenceEdges influence)
    {
        ReadOnlySpan<int> parents = result.Graph.ParentsOf(member);
        return influence switch
        {
            InfluenceEdges.All => parents,
            InfluenceEdges.Dominant when result.Activations[member].DominantParent is { } dominant =>
                parents.Slice(parents.BinarySearch(dominant), 1),
            _ => [],
        };
    }

    public static string[] InfluencerIds(this StoryResult result, int member, InfluenceEdges influence) =>
        Array.ConvertAll(result.Influencers(member, influence).ToArray(), result.Graph.UserIdOf);
}
