using CascadeGraphDb.Engine.Tables;
using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

public class ReconstructionTests
{
    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(0.03)]
    public void Every_case_of_the_paper_is_recovered_node_for_node(double alpha)
    {
        foreach (var drawing in Networks.Figure2)
        {
            var found = Recover(Networks.Of(drawing), new() { Alpha = alpha }, withTimes: false);

            Assert.Equal(drawing.Split(' ').Order(), Drawn(found, RecoveryStatus.Exact));
        }
    }

    [Fact]
    public void Twins_that_nothing_tells_apart_are_recovered_at_tier_level()
    {
        var found = Recover(Networks.Of("1>2 1>3 2>4 3>5"));

        Assert.Equal(["1>2", "1>3"], Drawn(found, RecoveryStatus.Exact));
        Assert.Equal(
            ["4", "5"], found.Edges.Where(edge => edge.Status == RecoveryStatus.TierLevel).Select(edge => edge.Fan));
    }

    [Fact]
    public void Different_tiers_with_one_sum_are_ambiguous()
    {
        // 9 and 10 each have all four seeds, by way of 5 and 6 or of 7 and 8.
        var found = Recover(Networks.Of("1>5 2>5 3>6 4>6 1>7 3>7 2>8 4>8 5>9 6>9 7>10 8>10"));

        Assert.Equal(["9", "10"], found.Voters.Where(voter => voter.Status == RecoveryStatus.Ambiguous)
            .Select(voter => voter.UserId));
    }

    [Theory]
    [InlineData(LinkSharing.Dated, 0, 7)]
    [InlineData(LinkSharing.Dated, 100, 7)]
    [InlineData(LinkSharing.Always, 100, 7)]
    [InlineData(LinkSharing.Never, 0, 5)]
    public void What_one_story_proves_settles_another(LinkSharing sharing, int start, int exact)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        foreach (var (friend, fan) in Networks.Edges("1>2 1>3 2>4 3>5"))
        {
            links.Add($"{fan}", $"{friend}");
        }

        Array.ForEach([1, 2, 3, 4, 5], voter => votes.Add($"{voter}", "twins", 50 + voter));
        Array.ForEach([1, 2, 3, 4], voter => votes.Add($"{voter}", "hint", start + voter));

        var found = Recover(new Network(votes, links), options: new() { Sharing = sharing });

        Assert.Equal(exact, Drawn(found, RecoveryStatus.Exact).Count);
    }

    [Fact]
    public void No_false_edge_is_ever_called_exact() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var (users, moments) = (random.Next(4, 45), random.GetItems([4, 30, 1000], 1)[0]);
            var (votes, links) = (new VoteLog(), new LinkLog());
            for (var link = random.Next(users, users * users); link > 0; link--)
            {
                links.Add($"u{random.Next(users)}", $"u{random.Next(users)}", since: random.Next(moments));
            }

            for (var (vote, stories) = (0, random.Next(1, 6)); vote < users * stories; vote++)
            {
                votes.Add($"u{random.Next(users)}", $"s{random.Next(stories)}", random.Next(moments));
            }

            var network = new Network(votes, links, new Dictionary<string, double> { ["u0"] = random.Next(1, 3) });
            var withTimes = random.Next(2) == 0;
            var cascades = new CascadeOptions
            {
                Alpha = random.GetItems([0.5, 1, 0.03, 1e-40], 1)[0],
                Tiers = (TierRule)random.Next(2),
                RespectLinkDates = withTimes && random.Next(2) == 0,
            };

            var found =
                Recover(network, cascades, new() { Budget = random.GetItems([1, 20, 300, 10_000], 1)[0] }, withTimes);

            Assert.NotEqual(LinkSharing.Never, found.Sharing);
            Assert.DoesNotContain(found.Voters, voter => voter.Status == RecoveryStatus.Inconsistent);
            AssertExactEdgesAreTrue(found, network, cascades);
        },
        cases: 400);

    [Fact]
    public void Stated_parents_and_a_longest_delay_give_no_false_edge() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var network = Networks.Random(seed, users: random.Next(4, 30), withParents: true);
            var options = new ReconstructionOptions
            {
                Parents = (ParentUse)random.Next(3),
                MaxDelay = random.Next(2) == 0 ? null : TimeSpan.FromSeconds(random.Next(30)),
            };

            var found = Recover(network, options.Edges, options, withTimes: random.Next(3) > 0);

            Assert.False(found.StoriesDisagree);
            Assert.DoesNotContain(found.Voters, voter => voter.Status == RecoveryStatus.Inconsistent);
            AssertExactEdgesAreTrue(found, network, options.Edges);
            Assert.Equal(1, found.Score(network).Exact.Precision ?? 1);
        },
        cases: 200);

    [Fact]
    public void Delays_expose_stated_parents_that_nobody_mentioned()
    {
        // 4 follows 2 in the first story. Were that a link, it would wrongly settle the twins of the second.
        var votes = new VoteLog();
        foreach (var (story, start, drawing) in new[] { ("hint", 0, "1>2 2>4"), ("twins", 50, "1>2 1>3 3>4 2>5") })
        {
            votes.Add("1", story, start);
            Networks.Edges(drawing).ToList()
                .ForEach(edge => votes.Add($"{edge.Fan}", story, start + edge.Fan, $"{edge.Friend}"));
        }

        var network = new Network(votes, new LinkLog());
        var found = Recover(network);

        Assert.True(found.StoriesDisagree);
        AssertExactEdgesAreTrue(found, network, new());
    }

    [Fact]
    public void Links_with_their_own_alphas_give_no_false_edge_either() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var (votes, links) = (new VoteLog(), new LinkLog());
            for (var row = 0; row < 40; row++)
            {
                links.Add(
                    $"u{random.Next(12)}", $"u{random.Next(12)}", alpha: random.GetItems([0.5, 0.5, 0.25, 1], 1)[0]);
                votes.Add($"u{random.Next(12)}", $"s{random.Next(5)}", random.Next(100));
            }

            var network = new Network(votes, links);

            AssertExactEdgesAreTrue(Recover(network), network, new());
        },
        cases: 300);

    [Fact]
    public void A_small_budget_is_reported_and_a_large_one_proves_more()
    {
        var random = new Random(1);
        var dense = Networks.Of(Networks.Clique(40).Where(edge => edge.Item1 == 1 || random.Next(2) == 0).ToList());

        var (hurried, patient) = (Recover(dense, options: new() { Budget = 5 }), Recover(dense));

        Assert.Contains(hurried.Voters, voter => voter.Status == RecoveryStatus.OutOfBudget);
        Assert.Equal((1.0, 1.0), (hurried.Score(dense).Exact.Precision, patient.Score(dense).Exact.Precision));
        Assert.True(hurried.Score(dense).Exact.Recall < patient.Score(dense).Exact.Recall);
    }

    [Fact]
    public void A_chain_whose_phi_passes_the_smallest_double_is_recovered()
    {
        var chain = Networks.Of(Networks.Chain(1200));

        Assert.Equal(new RecoveryScore(1199, 1199, 1199), Recover(chain).Score(chain).Exact);
    }

    [Fact]
    public void Both_forms_are_measured()
    {
        var clique = Recover(Networks.Of(Networks.Clique(10)));

        Assert.Equal((10 * 24, 45 * 8), (clique.PhiBytes, clique.EdgeListBytes));
    }

    [Fact]
    public void The_wrong_alpha_is_refused()
    {
        var refusal = Assert.Throws<InputException>(() => Recover(Networks.Of("1>2"), options: new() { Alpha = 0.3 }));

        Assert.Contains("has 0.5", refusal.Message);
    }

    private static void AssertExactEdgesAreTrue(Reconstruction found, Network network, CascadeOptions cascades)
    {
        var truth = network.AnalyzeAll(cascades, result => result.Graph, threads: 1)
            .SelectMany(graph => Enumerable.Range(0, graph.Count).SelectMany(fan =>
                graph.ParentsOf(fan)
                    .ToArray().Select(friend => (graph.StoryId, graph.UserIdOf(friend), graph.UserIdOf(fan)))));
        var exact = found.Edges.Where(edge => edge.Status == RecoveryStatus.Exact);

        Assert.Empty(exact.Select(edge => (edge.StoryId, edge.Friend, edge.Fan)).Except(truth));
        Assert.All(found.Voters, voter =>
            Assert.Equal(voter.Status == RecoveryStatus.Exact, voter.ExactEdges == voter.InDegree));
    }

    private static List<string> Drawn(Reconstruction found, RecoveryStatus status) =>
        [.. found.Edges.Where(edge => edge.Status == status).Select(edge => $"{edge.Friend}>{edge.Fan}").Order()];

    private static Reconstruction Recover(
        Network network, CascadeOptions cascades = null, ReconstructionOptions options = null, bool withTimes = true)
    {
        var results = network.AnalyzeAll(cascades ?? new(), result => result, threads: 1);
        return Reconstruction.From(
            (table, sink) => Array.ForEach(results, result => result.WriteRows(
                table, withTimes || table != ResultTables.Activations ? sink : new WithoutTimes(sink))),
            options,
            threads: 1);
    }

    private sealed class WithoutTimes(IRowSink sink) : IRowSink
    {
        public void Add(ReadOnlySpan<Cell> row)
        {
            var cells = row.ToArray();
            cells[ResultTables.Activations.IndexOf("at")] = default;
            sink.Add(cells);
        }
    }
}
