using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports.Tests;

/// <summary>What the page concludes.</summary>
public class FindingsTests
{
    [Fact]
    public void The_page_opens_with_the_top_cascade()
    {
        var report = Report.Create(Networks.PaperFigures(), new() { Top = 0, Influence = null });

        Assert.Contains("top-cascade", report.Figures.Select(figure => figure.Name));
        Assert.Matches("Summary The top cascade of story case11: from user c11n1 it reached 6", report.Text());
        Assert.Contains("not tested for influence", report.Text());
    }

    [Theory]
    [InlineData(0.15, 0, "The timing shows influence")]
    [InlineData(1e-6, 40, "The timing shows no influence")]
    public void The_summary_says_whether_the_timing_shows_influence(double alpha, int spontaneous, string verdict)
    {
        var options = new SimulationOptions { Alpha = alpha, Spontaneous = spontaneous, Starters = 3, Stories = 20 };
        var network = new Simulation(Simulation.RandomFanGraph(200, 5, 1), options).ToNetwork();

        var report = Report.Create(network, new() { Top = 0, Influence = new() { Replays = 2, SampleVotes = 100 } });
        var text = report.Text();

        Assert.Contains(verdict, text[..text.IndexOf("Five families", StringComparison.Ordinal)]);
        Assert.Matches(@"This rests on \d+ of the 20 stories.*Fan votes\d+", text);
    }

    [Fact]
    public void A_clique_is_a_star_or_a_chain_by_the_parent_rule()
    {
        var clique = Networks.Of(Networks.Clique(9));

        var settings = new Sensitivity(clique, new(), 0.02, clique.StoryIds[0], default).Settings;

        Assert.Equal([0.02, 0.1, 0.5, 0.9, 0.5, 0.5], settings.Select(setting => setting.Options.Alpha));
        Assert.Equal((8, 1), (settings[^2].Depth, settings[^1].Depth));
        Near.Equal(10.0 / 3, settings[^2].Virality);
        Near.Equal(16.0 / 9, settings[^1].TopVirality);
    }

    [Fact]
    public void Labelled_trees_with_no_fan_graph_are_compared_and_get_no_rate()
    {
        var votes = new VoteLog();
        Dictionary<string, IReadOnlyDictionary<string, object>> labels = [];
        foreach (var (size, chain) in Enumerable.Range(20, 24).Select(story => (story / 2, story % 2 == 0)))
        {
            labels[$"{chain}{size}"] = new Dictionary<string, object> { ["kind"] = chain ? Examples.Markup : "star" };
            for (var user = 0; user < size; user++)
            {
                votes.Add($"{user}", $"{chain}{size}", user, user == 0 ? null : $"{(chain ? user - 1 : 0)}");
            }
        }

        var network = new Network(votes, new LinkLog()) { StoryProperties = labels };
        var report = Report.Create(network, new() { Top = 0, Comparison = new("kind") });

        Assert.Matches("the first is higher in [^.]*diameter", report.Text());
        Assert.Contains("comparison-1-differences", report.Figures.Select(figure => figure.Name));
        Assert.Contains("need a fan graph", report.Text());
        Assert.Null(report.Influence);
        Assert.DoesNotContain("<img", report.Html);
    }
}
