using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports.Tests;

public class WordsTests
{
    [Theory]
    [InlineData(0, "0")]
    [InlineData(216_088, "216,088")]
    [InlineData(-3.14159, "−3.14")]
    [InlineData(0.0076849, "0.00768")]
    [InlineData(2.5e-7, "2.5e−7")]
    public void Numbers_keep_three_digits_and_all_whole_ones(double value, string text) =>
        Assert.Equal(text, Words.Number(value));

    [Theory]
    [InlineData(0.9999, "99.9%")]
    [InlineData(0.0456, "4.6%")]
    [InlineData(1, "100%")]
    public void Nearly_all_is_not_shown_as_all(double share, string text) => Assert.Equal(text, Words.Percent(share));

    [Theory]
    [InlineData(400.5, "3.2×10<sup>400</sup>")]
    [InlineData(-400.5, "3.2×10<sup>−401</sup>")]
    [InlineData(6.9999, "1.0×10<sup>7</sup>")]
    public void Numbers_beyond_a_double_are_shown(double log10, string markup) =>
        Assert.Equal(markup, Value.Wide(WideDouble.FromLog10(log10)).Shown.ToString());
}
