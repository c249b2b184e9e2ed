using System.Xml.Linq;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;
using CsCheck;
using SkiaSharp;

namespace CascadeGraphDb.Reports.Tests;

public class FigureTests
{
    [Fact]
    public void A_chain_is_plotted_below_the_smallest_double()
    {
        var labels = Labels(Figures.CascadePlot(Networks.Of(Networks.Chain(1500)).Analyze()));
        Assert.Contains("10−400", labels);
        Assert.Contains("The first 100 votes", labels);
        Assert.Contains("All 1,500 votes", labels);
    }

    [Fact]
    public void A_clique_is_plotted_above_the_largest_double() => Assert.Contains(
        "10300",
        Labels(Figures.CascadePlot(Networks.Of(Networks.Clique(1100)).Analyze(new CascadeOptions { Alpha = 1 }))));

    [Fact]
    public void The_seed_is_red_and_stands_above_its_fans_and_before_them()
    {
        Assert.SkipWhen(SKFontManager.Default.FontFamilyCount == 0, "PNG needs a font.");
        var figure = Figures.CascadePlot(Networks.Of(Networks.Figure2[0]).Analyze());
        using var image = SKBitmap.Decode(figure.ToPng(scale: 1));
        Assert.Equal((figure.Width, figure.Height), (image.Width, image.Height));
        var (seed, fans) = (PixelsOf(Ink.Red), PixelsOf(Ink.Blue));
        Assert.True(seed.Max(at => at.X) < fans.Min(at => at.X) && seed.Max(at => at.Y) < fans.Min(at => at.Y));
        Assert.InRange(fans.Max(at => at.Y) - fans.Min(at => at.Y), 1, 5);

        (int X, int Y)[] PixelsOf(string color) => [.. image.Pixels.Index()
            .Where(pixel => pixel.Item == SKColor.Parse(color))
            .Select(pixel => (pixel.Index % image.Width, pixel.Index / image.Width))];
    }

    [Fact]
    public void A_large_tier_is_one_node_with_its_count()
    {
        var story = Networks.Of(Enumerable.Range(2, 400).Select(fan => (1, fan))).Analyze();
        Assert.Equal(
            [NodeKind.Seed, NodeKind.Tier],
            new FoldedCascade(story, story.Cascades[0]).Nodes.Select(node => node.Kind));
        Assert.Contains("400", Labels(Figures.CascadeGraph(story, story.Cascades[0])));
    }

    [Fact]
    public void A_long_chain_ends_in_one_node_for_the_rest()
    {
        var story = Networks.Of(Networks.Chain(1500)).Analyze();
        var labels = Labels(Figures.CascadeGraph(story, story.Cascades[0]));
        Assert.Contains("30+", labels);
        Assert.Contains("1470", labels);
    }

    [Fact]
    public void Folding_loses_no_member_and_leaves_no_two_nodes_in_one_place() => Gen.Int.Check(
        seed =>
        {
            var story = Networks.Random(seed, users: 300, stories: 1, links: 4000).Analyze();
            foreach (var cascade in story.Cascades.Take(3))
            {
                var graph = new FoldedCascade(story, cascade);
                Assert.Equal(cascade.Size, graph.Nodes.Sum(node => node.Members));
                Assert.Distinct(graph.Nodes.Select(node => (node.Depth, node.Row)));
                Assert.All(graph.Nodes, node => Assert.InRange(node.Row, 0, FoldedCascade.MostRows - 1));
                Assert.All(graph.Nodes.Skip(1), node => Assert.Equal(node.Depth - 1, node.MainParent.Depth));
            }
        },
        cases: 20);

    [Fact]
    public void A_plot_of_many_values_stays_small_and_names_its_curves()
    {
        var random = new Random(1);
        var fits = DistributionFitter.FitAll(
            Observations.Of(Enumerable.Range(0, 50_000).Select(_ => 1 / random.NextDouble())));
        var figure = Figures.Distribution(fits, "Wealth");
        Assert.InRange(figure.ToSvg().Length, 1000, 100_000);
        Assert.Contains($"{fits.Best.Family.Label()} (best)", Labels(figure));
    }

    [Fact]
    public void A_log_axis_of_any_range_holds_it_and_has_a_few_labels() =>
        Gen.Select(Gen.Double[-2000, 2000], Gen.Double[-3, 3.5], Gen.Int[4, 9]).Check(given =>
        {
            var (low, high, labels) = (given.Item1, given.Item1 + Math.Pow(10, given.Item2), given.Item3);
            var scale = Scale.Log(low, high, labels);
            Assert.True(scale.Low < low && high < scale.High);
            Assert.InRange(scale.Labelled.Count(), 1, 2 * labels);
        });

    private static string[] Labels(Figure figure) =>
        [.. XElement.Parse(figure.ToSvg()).Descendants()
            .Where(node => node.Name.LocalName == "text")
            .Select(node => node.Value)];
}
