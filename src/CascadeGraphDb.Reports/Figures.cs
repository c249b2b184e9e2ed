using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Reports;

/// <summary>The paper's figures, for any story or list of numbers.</summary>
public static class Figures
{
    /// <summary>
    /// Phi against activation order for a story's top three cascades. A story of more than 100 votes has its first
    /// 100 on the left and all of them on the right.
    /// </summary>
    /// <exception cref="ArgumentException">The story has no cascade listed.</exception>
    public static Figure CascadePlot(StoryResult story) => story.Cascades.Count > 0
        ? PhiPlot.Draw(story, PhiPlot.SpansOf(story))
        : throw new ArgumentException("The story has no cascade to plot.", nameof(story));

    /// <summary>One of a story's cascades as a graph by depth, with each large tier folded into one node.</summary>
    /// <exception cref="ArgumentException">The cascade is not one of the story's.</exception>
    public static Figure CascadeGraph(StoryResult story, Cascade cascade) => story.Cascades.Contains(cascade)
        ? GraphPlot.Draw(story, cascade)
        : throw new ArgumentException("The cascade is not one of this story's.", nameof(cascade));

    /// <summary>The share of values that are at least x, on log axes, with the curve of each fitted family.</summary>
    /// <param name="fits">The values and their fits.</param>
    /// <param name="label">What the values are, for the horizontal axis.</param>
    public static Figure Distribution(FitSet fits, string label) => DistributionPlot.Draw(fits, label);
}
