using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>The stories that share a value of a property.</summary>
/// <param name="Name">That value.</param>
/// <param name="Stories">Their totals.</param>
public sealed record StoryGroup(string Name, IReadOnlyList<StorySummary> Stories);

/// <summary>One group's mean less another's. The interval and p-value are corrected for all the tests.</summary>
/// <param name="Value">The difference.</param>
/// <param name="Low">The lower end of its interval.</param>
/// <param name="High">The upper end.</param>
/// <param name="PValue">At most the chance that any test would find so clear a difference, were there none.</param>
/// <param name="Stories">The stories of both groups that it rests on.</param>
public sealed record Difference(double Value, double Low, double High, double PValue, int Stories)
{
    /// <summary>Whether the p-value is below 0.05, and so the interval leaves out 0.</summary>
    public bool IsSignificant => PValue < 0.05;
}

/// <summary>How two groups differ in one measure.</summary>
/// <param name="Measure">A column of <see cref="ResultTables.Stories"/>.</param>
/// <param name="First">One group.</param>
/// <param name="Second">The other.</param>
/// <param name="FirstMean">The measure's mean in the first.</param>
/// <param name="SecondMean">Its mean in the second.</param>
/// <param name="Deviation">Its standard deviation over both, by which measures can be set side by side.</param>
/// <param name="Raw">The difference of the means.</param>
/// <param name="Matched">The difference among stories of like size, or null where too few are.</param>
public sealed record GroupDifference(
    Column Measure,
    StoryGroup First,
    StoryGroup Second,
    double FirstMean,
    double SecondMean,
    double Deviation,
    Difference Raw,
    Difference? Matched);
