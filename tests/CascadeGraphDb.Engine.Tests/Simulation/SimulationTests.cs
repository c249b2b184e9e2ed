namespace CascadeGraphDb.Engine.Tests;

public class SimulationTests
{
    private static readonly Network Fans = Simulation.RandomFanGraph(users: 200, friends: 3, randomSeed: 1);

    [Fact]
    public void A_random_fan_graph_has_the_users_and_links_asked_for() =>
        Assert.Equal((200, 600), (Fans.Counts.Users, Fans.Counts.Links));

    [Fact]
    public void The_seed_alone_decides_the_votes()
    {
        var reversed = new LinkLog();
        foreach (var (fan, friend) in new Simulation(Fans).Links().Reverse())
        {
            reversed.Add(fan, friend);
        }

        Assert.Equal(new Simulation(Fans).Votes(), new Simulation(new Network(new(), reversed)).Votes());
        Assert.NotEqual(new Simulation(Fans).Votes(), new Simulation(Fans, new() { RandomSeed = 2 }).Votes());
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.25, 26)]
    [InlineData(1, 101)]
    public void A_star_passes_a_story_to_alpha_of_its_fans(double alpha, double votes)
    {
        var star = Networks.Of(Enumerable.Range(2, 100).Select(fan => (1, fan)));

        Near.Equal(votes, new Simulation(star, new() { Alpha = alpha }).Votes().Count() / 100.0, 0.05);
    }

    [Fact]
    public void A_ring_is_a_clique_in_its_story()
    {
        var simulation = new Simulation(Fans, new() { Alpha = 0, Stories = 3, Rings = 1, RingSize = 6 });

        var stories = simulation.ToNetwork().AnalyzeAll(new(), result => result.Story);

        var ringed = Assert.Single(stories, story => story.ActiveEdges > 0);
        Assert.Equal((simulation.Rings.Single().StoryId, 7, 15), (ringed.StoryId, ringed.Votes, ringed.ActiveEdges));
    }

    [Fact]
    public void Impossible_options_are_refused()
    {
        Assert.Throws<InputException>(() => new SimulationOptions { Alpha = double.NaN });
        Assert.Throws<InputException>(() => new Simulation(Fans, new() { Stories = 2, Rings = 3 }));
        Assert.Throws<InputException>(() => new Simulation(new Network(new(), new())));
        Assert.Throws<InputException>(() => Simulation.RandomFanGraph(users: 5, friends: 5, randomSeed: 1));
    }
}
