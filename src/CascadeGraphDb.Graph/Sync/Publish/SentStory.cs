using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>What is remembered of a story once its results are on their way.</summary>
/// <param name="Story">Its totals.</param>
/// <param name="Activations">All that it has.</param>
/// <param name="Cascades">All that it has.</param>
/// <param name="Written">Those of both that were added or changed.</param>
/// <param name="IsUpgrade">Whether its earlier results were of another version.</param>
internal sealed record SentStory(StorySummary Story, int Activations, int Cascades, int Written, bool IsUpgrade)
{
    public static SentStory Of(StoryChange change) => new(
        change.Result.Story,
        change.Result.Activations.Count,
        change.Result.Cascades.Count,
        change.Written,
        change.IsUpgrade);
}
