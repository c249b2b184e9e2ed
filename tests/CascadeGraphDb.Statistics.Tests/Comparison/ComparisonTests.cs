using CascadeGraphDb.Benchmarks;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics.Inference;
using CsCheck;

namespace CascadeGraphDb.Statistics.Tests.Inference;

public class ComparisonTests
{
    [Fact]
    public void The_raw_difference_has_Welchs_error_and_Bonferronis_interval()
    {
        // The variances are 2.5 and 10, so the error is sqrt(12.5 / 5). Student's t(4) is 4.604095 at 0.995.
        Reading[] stories = [.. Enumerable.Range(1, 5).SelectMany(
            value => new Reading[] { new(value, 9, IsFirst: true), new(2 * value, 9, IsFirst: false) })];

        var difference = Contrast.Raw(stories).Among(tests: 5);

        Near.Equal(-3, difference.Value);
        Near.Equal(-3 + (4.604095 * Math.Sqrt(2.5)), difference.High, 1e-6);
        Assert.Equal(Contrast.Raw(stories), Contrast.Matched(stories));
    }

    [Fact]
    public void Groups_that_differ_only_in_size_show_no_difference_once_matched()
    {
        var runs = Enumerable.Range(1, 6).Select(seed => Compare(new Rumours(TimesAsLarge: 3).Run(seed))).ToList();

        var rows = runs.SelectMany(run => run.Differences).ToList();
        Assert.Equal(6, rows.Count(row => row is { Measure.Name: "diameter", Raw.IsSignificant: true }));
        Assert.InRange(runs.Count(run => run.Differences.Any(row => row.Matched.IsSignificant)), 0, 1);
        Assert.All(rows, row => Assert.Equal(row.Raw.IsSignificant, row.Raw.Low > 0 || row.Raw.High < 0));
    }

    [Fact]
    public void A_measure_that_size_fixes_does_not_differ_through_near_matches() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            Reading[] stories = [.. Enumerable.Range(0, 400)
                .Select(story => (First: story < 200, Size: (int)Math.Exp((story < 200 ? 6 : 5) + Bell(random))))
                .Select(story => new Reading(Math.Sqrt(story.Size), story.Size, story.First))];

            Assert.False(Contrast.Matched(stories).Among(tests: 18).IsSignificant);
        },
        cases: 20);

    [Fact]
    public void A_difference_in_shape_survives_matching() => Assert.Matches(
        "At matched sizes, the first is [^.]*higher in [^.]*structuralVirality",
        Compare(new Rumours(TimesAsLarge: 2, FromSource: 0.4).Run(1)).Verdicts().Single());

    [Fact]
    public void Groups_with_no_size_in_common_cannot_be_matched() => Assert.Null(Contrast.Matched(
        [.. Enumerable.Range(10, 20).Select(size => new Reading(size, size < 20 ? size : 100 * size, size < 20))]));

    private static double Bell(Random random) => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);

    private static GroupComparison Compare(Network network) =>
        new(new Grouping(network, new("label")), network.AnalyzeAll(new(), result => result.Story));
}
