using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Tests;

public class CensusTests
{
    /// <summary>
    /// Case 12 of the paper's Figure 2: one cascade has five paths of length 6 in all, the other two of 2.
    /// </summary>
    [Theory]
    [InlineData(CascadeProperty.Cascades, true, 2.0)]
    [InlineData(CascadeProperty.Size, true, 3.0, 5.0)]
    [InlineData(CascadeProperty.Spread, true, 2.0, 4.0)]
    [InlineData(CascadeProperty.Diameter, true, 1.0, 2.0)]
    [InlineData(CascadeProperty.AvgPathLength, false, 1.0, 1.2)]
    [InlineData(CascadeProperty.Log10TotalPaths, false, 0.30103, 0.69897)]
    public void Each_property_has_the_values_of_the_papers_example(
        CascadeProperty property, bool discrete, params double[] values)
    {
        var data = CascadeCensus.Of(Networks.Of(Networks.Figure2[11]), new CascadeOptions()).Observe(property);
        Assert.Equal(discrete, data.IsDiscrete);
        Assert.Equal(values, data.Values.ToArray().Select(value => Math.Round(value, 5)));
    }
}
