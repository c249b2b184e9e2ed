using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

public class MeasureTests
{
    [Fact]
    public void A_tree_has_its_breadth_lifetime_and_times_to_depth()
    {
        var cascade = Networks.Of("2>3 2>5 3>4 5>6 2>7 6>9").Analyze().Cascades.Single();

        Assert.Equal((7, 3, 7.0), (cascade.Tree.Size, cascade.Tree.MaxBreadth, cascade.Lifetime));
        Assert.Equal([1, 2, 7], cascade.Tree.TimeToDepth);
    }

    [Fact]
    public void Early_growth_stops_at_the_hundredth_vote()
    {
        var star = Enumerable.Range(2, 99).Select(fan => (1, fan));

        var story = Networks.Of([.. star, (100, 101), (101, 102)]).Analyze().Story;

        Assert.Equal((new GrowthSignature(98, 0, 0), new GrowthSignature(98, 2, 0)), (story.EarlyGrowth, story.Growth));
    }

    [Fact]
    public void The_early_votes_are_an_option()
    {
        var story = Networks.Of("1>2 1>3 3>4 4>5").Analyze(new() { EarlyVotes = 4 }).Story;

        Assert.Equal((4, new GrowthSignature(1, 1, 0)), (story.EarlyVotes, story.EarlyGrowth));
    }

    [Theory]
    [InlineData("1>2 2>3 1>4 4>5 1>6 6>7", 2, 3, 0)]
    [InlineData("1>2 2>3 1>4 2>4", 0, 1, 1)]
    public void Phi_rises_in_a_community_only_where_paths_meet(string drawing, int level, int falling, int rising) =>
        Assert.Equal(new GrowthSignature(level, falling, rising), Networks.Of(drawing).Analyze().Story.Growth);

    [Fact]
    public void No_tree_is_a_community() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        var tree = Networks.Of([.. Enumerable.Range(2, 40).Select(fan => (random.Next(1, fan), fan))]);

        var story = tree.Analyze().Story;

        Assert.Equal((0, 0, 39), (story.Growth.Community, story.EarlyGrowth.Community, story.Growth.Steps));
    });

    [Theory]
    [InlineData(ParentRule.Phi, "4", 2)]
    [InlineData(ParentRule.Latest, "5", 1)]
    [InlineData(ParentRule.Earliest, "2", 4)]
    public void The_rule_picks_the_dominant_parent_and_so_the_delay(ParentRule rule, string parent, double delay)
    {
        var voters = Networks.Of("1>2 1>3 1>4 2>4 3>5 2>6 4>6 5>6").Analyze(new() { ParentRule = rule }).Activations;

        Assert.Equal((parent, delay), (voters[voters[5].DominantParent.Value].UserId, voters[5].Delay));
        Assert.Null(voters[0].Delay);
    }

    [Fact]
    public void Structural_virality_is_the_mean_of_all_distances_in_the_tree() => Gen.Int.Check(seed =>
    {
        var result = Networks.Random(seed, stories: 1).Analyze();

        List<int> Lineage(int member) =>
            result.Activations[member].DominantParent is { } parent ? [.. Lineage(parent), member] : [member];

        var trees = Enumerable.Range(0, result.Activations.Count).Select(Lineage).ToLookup(lineage => lineage[0]);
        foreach (var cascade in result.Cascades)
        {
            var distances = (
                from a in trees[cascade.Seed]
                from b in trees[cascade.Seed]
                where a[^1] < b[^1]
                select (double?)(a.Count + b.Count - (2 * a.Intersect(b).Count()))).ToList();
            Assert.Equal(distances.Average() ?? -1, cascade.Tree.StructuralVirality ?? -1, 1e-12);
        }
    });

    [Fact]
    public void Users_are_credited_with_every_fan_vote_once()
    {
        var results = Networks.Random(seed: 1, stories: 20).AnalyzeAll(new(), result => result);
        var (forward, backward) = (new UserTotals(), new UserTotals());
        var cascades = results.SelectMany(result => result.Cascades).ToList();

        cascades.ForEach(forward.Add);
        cascades.AsEnumerable().Reverse().ToList().ForEach(backward.Add);

        Near.Equal(results.Sum(result => result.Story.FanVotes), forward.ToList().Sum(user => user.Influence));
        Assert.Equal(cascades.Sum(cascade => cascade.Size - 1), forward.ToList().Sum(user => user.Reach));
        Assert.Equal(forward.ToList(), backward.ToList());
    }
}
