using CsCheck;

namespace CascadeGraphDb.Engine.Tests.Streaming;

public class StreamingTests
{
    [Fact]
    public void Each_vote_is_reported_at_once()
    {
        List<StreamUpdate> updates = [];
        var stream = new StreamingAnalyzer(Networks.Of(Networks.Figure2[11]), updates.Add);

        for (var voter = 1; voter <= 7; voter++)
        {
            stream.Add($"{voter}", "s", voter);
            Assert.Equal(voter, updates.Count);
        }

        Assert.Equal([1, 1, 0.5, 1, 0.5, 0.75, 0.5], updates.Select(update => update.Activation.Phi.Value.Value));
        Assert.Equal([0, 0, 1, 2, 3, 4, 1], updates.Select(update => update.Activation.Tier));
    }

    [Fact]
    public void A_late_vote_corrects_those_after_it_and_leaves_earlier_reports_alone()
    {
        List<StreamUpdate> updates = [];
        var stream = new StreamingAnalyzer(Networks.Of("1>2 2>3"), updates.Add);

        foreach (var voter in new[] { 2, 3, 1, 3 })
        {
            stream.Add($"{voter}", "s", voter);
        }

        Assert.Equal(
            "Vote 2 2 1, Vote 3 2 0.5, Vote 1 1 1, Correction 2 1 0.5, Correction 3 1 0.25, Repeat 3 1 0.25",
            string.Join(
                ", ",
                from update in updates
                let one = update.Activation
                select $"{update.Kind} {one.UserId} {one.Vector.DominantSeed} {one.Phi}"));
        Assert.Equal(1, stream.LateVotes);
    }

    [Fact]
    public void Any_votes_in_any_order_end_with_the_batch_results() => Gen.Int.Check(
        seed =>
        {
            var random = new Random(seed);
            var (users, moments) = (random.Next(2, 60), random.GetItems([2, 3, 20, 500], 1)[0]);
            var links = new LinkLog();
            double?[] alphas = random.Next(2) == 0 ? [null] : [null, 0.5, 0.25, 1e-150];
            for (var link = random.Next(5 * users); link > 0; link--)
            {
                var alpha = random.GetItems(alphas, 1)[0];
                links.Add($"u{random.Next(users)}", $"u{random.Next(users)}", random.Next(moments), alpha);
            }

            var votes = Enumerable.Range(0, 3 * users)
                .Select(_ => (
                    User: $"u{random.Next(users + 2)}",
                    Story: $"s{random.Next(2)}",
                    At: (long)random.Next(moments),
                    Parent: random.Next(4) == 0 ? null : $"u{random.Next(users + 3)}"));
            var options = new CascadeOptions
            {
                Alpha = random.GetItems([0.5, 1, 0.03], 1)[0],
                Tiers = (TierRule)random.Next(2),
                RespectLinkDates = random.Next(2) == 0,
                Parents = random.GetItems<ParentUse?>([null, ParentUse.Stated, ParentUse.Fallback], 1)[0],
                MaxDelay = random.Next(2) == 0 ? null : TimeSpan.FromMicroseconds(random.Next(moments)),
                ParentRule = (ParentRule)random.Next(3),
            };
            Dictionary<string, double> weights = random.Next(2) == 0 ? [] : new() { ["u0"] = 3, ["u1"] = 1e300 };

            AssertEqualsBatch(
                [.. random.Next(2) == 0 ? votes : votes.OrderBy(vote => vote.At)], links, options, weights);
        },
        cases: 500);

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(1, 3)]
    public void Values_beyond_a_double_equal_the_batch_results(double alpha, int friends)
    {
        var links = new LinkLog();
        foreach (var (fan, step) in
            Enumerable.Range(1, 1300).SelectMany(fan => Enumerable.Range(1, friends).Select(step => (fan, step))))
        {
            links.Add($"{fan}", $"{fan - step}");
        }

        var last = AssertEqualsBatch(OneByOne(1300), links, new() { Alpha = alpha });

        Assert.Null(last.Phi.Value);
    }

    [Fact]
    public void Seeds_far_apart_are_summed_as_near_ones_are()
    {
        var links = new LinkLog();
        foreach (var (fan, friend) in new[] { (9000, 0), (9000, 8000), (9001, 9000), (9001, 0), (9002, 1), (9002, 2) })
        {
            links.Add($"{fan}", $"{friend}");
        }

        AssertEqualsBatch(OneByOne(9003), links, new());
    }

    [Fact]
    public void A_large_tie_is_corrected_once_when_it_is_over()
    {
        var corrections = 0;
        var stream = new StreamingAnalyzer(
            Networks.Of("1>2"), update => corrections += update.Kind == UpdateKind.Correction ? 1 : 0);

        for (var voter = 9999; voter >= 5000; voter--)
        {
            stream.Add($"{voter}", "s", 0);
        }

        stream.Add("1", "s", 1);

        Assert.InRange(corrections, 4900, 5200);
    }

    [Fact]
    public void Idle_stories_expire_and_a_later_vote_starts_one_again()
    {
        List<StreamUpdate> updates = [];
        var options = new StreamOptions { ExpireAfter = TimeSpan.FromSeconds(10) };
        var stream = new StreamingAnalyzer(Networks.Of("1>2"), updates.Add, options: options);

        for (var story = 0; story < 1000; story++)
        {
            stream.Add("1", $"s{story}", story * Instant.Second);
        }

        stream.Add("2", "s995", 1000 * Instant.Second);
        stream.Add("2", "s0", 1000 * Instant.Second);

        Assert.Equal((false, true), (updates[^2].Activation.IsSeed, updates[^1].Activation.IsSeed));
        Assert.Equal((11, 990, 1), (stream.LiveStories, stream.ExpiredStories, stream.RestartedStories));
    }

    private static (string, string, long, string)[] OneByOne(int voters) =>
        [.. Enumerable.Range(0, voters).Select(n => ($"{n}", "s", (long)n, (string)null))];

    /// <summary>
    /// Checks each voter's last update before the end, and the final ones. It returns the last of those.
    /// </summary>
    private static Activation AssertEqualsBatch(
        (string User, string Story, long At, string Parent)[] votes,
        LinkLog links,
        CascadeOptions options,
        Dictionary<string, double> weights = null)
    {
        List<StreamUpdate> updates = [];
        var log = new VoteLog();
        var stream = new StreamingAnalyzer(
            new Network(new(), links, weights), updates.Add, options, new() { ReportFinal = true });
        foreach (var (user, story, at, parent) in votes)
        {
            log.Add(user, story, at, parent);
            stream.Add(user, story, at, parent);
        }

        stream.Complete();

        Assert.Equal(votes.Length, updates.Count(update => update.Kind is UpdateKind.Vote or UpdateKind.Repeat));
        var byVoter = updates.ToLookup(update => (update.Activation.StoryId, update.Activation.UserId));
        var network = new Network(log, links, weights);
        var isIgnored = options.ResolveParents(network.Links.Count > 0) == ParentUse.Ignore;
        Assert.Equal(isIgnored ? ParentCounts.None : network.ParentCounts, stream.ParentCounts);
        var results = network.AnalyzeAll(options, result => result, threads: 1);
        foreach (var (result, expected) in
            results.SelectMany(result => result.Activations, (result, one) => (result, one)))
        {
            var reported = byVoter[(expected.StoryId, expected.UserId)].TakeLast(2).ToList();
            Assert.Equal((UpdateKind.Final, expected.OutDegree), (reported[1].Kind, reported[1].Activation.OutDegree));
            foreach (var (_, actual, parent) in reported)
            {
                Assert.Equal(expected.DominantParent is { } index ? result.Activations[index].UserId : null, parent);
                AssertSame(expected, actual);
            }
        }

        Assert.Equal(
            results.Sum(result => result.Activations.Count), updates.Count(update => update.Kind == UpdateKind.Final));
        return updates[^1].Activation;
    }

    private static void AssertSame(Activation expected, Activation actual)
    {
        static object Facts(Activation one) =>
            (one.Order, one.At, one.Tier, one.Depth, one.InDegree, one.Phi, one.Vector.Count, one.Vector.DominantSeed);

        Assert.Equal((Facts(expected), expected.Delay), (Facts(actual), actual.Delay));
        foreach (var (want, got) in expected.Vector.Zip(actual.Vector))
        {
            Assert.Equal(want.SeedId, got.SeedId);
            Near.Equal(1, (got.Phi / want.Phi).Value, 1e-12);
            Near.Equal(1, expected.IsSeed && got.Length.IsZero ? 1 : (got.Length / want.Length).Value, 1e-12);
        }
    }
}
