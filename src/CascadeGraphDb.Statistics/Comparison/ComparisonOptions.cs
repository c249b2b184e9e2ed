namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Which stories to compare.</summary>
/// <param name="By">The one of <see cref="Engine.Network.StoryProperties"/> whose values make the groups.</param>
public sealed record ComparisonOptions(string By)
{
    /// <summary>The values to compare, in order. The default is none, which takes all with enough stories.</summary>
    public IReadOnlyList<string> Groups { get; init; } = [];
}
