namespace CascadeGraphDb.Engine.Tests;

public class PaperFigureTests
{
    // The paper prints a diameter of 2 for case 1, a star, whose diameter is 1.
    [Theory]
    [InlineData(1, 5, 5, 1, "{1}{2 3 4 5 6}")]
    [InlineData(2, 5, 15, 5, "{1}{2}{3}{4}{5}{6}")]
    [InlineData(3, 31, 80, 5, "{1}{2}{3}{4}{5}{6}")]
    [InlineData(4, 3, 4, 2, "{1}{2 3}{4}")]
    [InlineData(5, 3, 4, 2, "{1}{2 3}{4}")]
    [InlineData(6, 3, 4, 2, "{1}{2 4}{3}")]
    [InlineData(7, 3, 5, 2, "{1}{2}{3 4}")]
    [InlineData(8, 5, 6, 2, "{1}{2 3 4 5}{6}")]
    [InlineData(9, 5, 7, 2, "{1}{2 4 6}{3 5}")]
    [InlineData(10, 5, 7, 2, "{1}{2}{3 4}")]
    [InlineData(11, 10, 15, 2, "{1}{2}{3 4 6 7}{5}")]
    [InlineData(12, 7, 8, 2, "{1 2}{3 7}{4}{5}{6}")]
    public void Figure_2_has_its_published_values(int figure, double paths, double length, int diameter, string tiers)
    {
        var result = Case(figure);

        Assert.Equal(new PathTotals(paths, length), result.Story.Paths);
        Assert.Equal(length / paths, result.Story.Paths.AverageLength);
        Assert.Equal(diameter, result.Story.Diameter);
        Assert.Equal(tiers, string.Concat(result.Activations
            .GroupBy(voter => voter.Tier).OrderBy(tier => tier.Key)
            .Select(tier => $"{{{string.Join(' ', tier.Select(voter => voter.UserId))}}}")));
    }

    [Theory]
    [InlineData(1, 1, 0, 0)]
    [InlineData(2, 0, 1, 0)]
    [InlineData(3, 0, 0, 1)]
    public void The_first_three_cases_grow_in_the_pure_forms(
        int figure, double branching, double chaining, double community)
    {
        var growth = Case(figure).Cascades[0].Growth;

        Assert.Equal((branching, chaining, community), (growth.Branching, growth.Chaining, growth.Community));
    }

    [Fact]
    public void Only_cases_4_5_and_6_share_a_shape()
    {
        var shapes = Enumerable.Range(1, 11).GroupBy(figure => Case(figure).Cascades[0].Shape);

        Assert.Equal([4, 5, 6], Assert.Single(shapes, shape => shape.Count() > 1));
    }

    [Fact]
    public void Case_12_has_two_cascades_that_collide_at_voter_4()
    {
        var result = Case(12);

        Assert.Equal([new("1", 0.5, 0.5), new PhiComponent("2", 0.5, 0.5)], result.Activations[3].Vector);
        Assert.Equal(
            [("1", 5, 0.75), ("2", 3, 0.5)], result.Cascades.Select(c => (c.SeedId, c.Size, c.MaxPhi.Value!.Value)));
        Assert.Equal([3.5, 1.5], result.Cascades.Select(cascade => cascade.Influence));
        Assert.Equal(1, result.Story.Collisions);
    }

    private static StoryResult Case(int figure) => Networks.Of(Networks.Figure2[figure - 1]).Analyze();
}
