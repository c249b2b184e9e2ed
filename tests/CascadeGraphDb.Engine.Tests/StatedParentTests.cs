using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

public class StatedParentTests
{
    private static readonly Gen<Story> Stories =
        from users in Gen.Int[1, 9]
        from moments in Gen.OneOf(0, 2, 10)
        let user = Gen.Char['a', (char)('a' + users)].Select(letter => $"{letter}")
        from votes in Gen.Select(user, Gen.Int[0, moments], Gen.Frequency((1, Gen.Const("")), (5, user))).Array[1, 20]
        from links in Gen.Select(user, user).Array[0, 20]
        from use in Gen.Enum<ParentUse>()
        from delay in Gen.OneOf(0, 1, 3, 100)
        select new Story(votes, links, use, delay);

    [Fact]
    public void Edges_and_order_match_a_plain_listing() => Stories.Check(
        story =>
        {
            var result = story.Network.Analyze(story.Options);

            var order = story.Voters.OrderBy(story.TimeOf).ThenBy(story.TiedEdgesAbove).ThenBy(user => user).ToList();
            Assert.Equal(
                from fan in order
                let parents = story.ParentsOf(fan)
                where parents.Count > 0 || order.Exists(other => story.ParentsOf(other).Contains(fan))
                select $"{order.IndexOf(fan) + 1} {fan} {string.Concat(parents.OrderBy(order.IndexOf))}",
                result.Activations.Select((voter, member) => $"{voter.Order} {voter.UserId} "
                    + string.Concat(result.Graph.ParentsOf(member).ToArray().Select(result.Graph.UserIdOf))));
            Assert.Equal(story.Voters.Count(story.HasUsableParent), story.Network.ParentCounts.Usable);
        },
        cases: 1000);

    [Fact]
    public void Each_cause_of_an_unusable_parent_is_counted()
    {
        var network = Of("a0 b1a c1x d1z z2 e1e f3g g3h h3f i3h");

        Assert.Equal(new ParentCounts(Usable: 2, Absent: 1, Later: 1, Self: 1, OnCycle: 3), network.ParentCounts);
        Assert.Equal("x", network.StatedParentOf(0, 2));
    }

    [Theory]
    [InlineData("c2a c1b", "b")]
    [InlineData("c1b c1a", "a")]
    [InlineData("c1a c1 c1b", null)]
    public void Of_repeats_the_earliest_names_the_parent(string votes, string? parent) =>
        Assert.Equal(parent, Of(votes).StatedParentOf(0, 0));

    [Fact]
    public void Parents_count_by_default_only_without_fan_links()
    {
        var links = new LinkLog();
        links.Add("x", "y");

        Assert.Equal(
            (1, 0), (Of("a0 b1a").Analyze().Story.ActiveEdges, Of("a0 b1a", links).Analyze().Story.ActiveEdges));
    }

    [Fact]
    public void A_stated_edge_along_a_link_has_that_links_alpha()
    {
        var links = new LinkLog();
        links.Add("b", "a", alpha: 0.1);

        var voters = Of("a0 b1a c2a", links).Analyze(new() { Parents = ParentUse.Stated }).Activations;

        Assert.Equal([1, 0.1, 0.5], voters.Select(voter => voter.Phi.Value));
    }

    [Fact]
    public void A_long_tied_chain_is_put_in_order()
    {
        var votes = new VoteLog();
        for (var user = 0; user < 50_000; user++)
        {
            votes.Add($"{user}", "s", 0, $"{user + 1}");
        }

        var last = new Network(votes, new()).Analyze().Activations[^1];

        Assert.Equal(("0", 49_999, 0), (last.UserId, last.Depth, last.Delay));
    }

    [Fact]
    public void The_fingerprint_follows_what_changes_results_and_nothing_else()
    {
        var usual = Fingerprint(Of("a0 b0a"), new());

        Assert.Equal(usual, Fingerprint(Of("a0x b0a"), new() { MaxDelay = TimeSpan.Zero }));
        Assert.Distinct(
        [
            usual,
            Fingerprint(Of("a0b b0"), new()),
            Fingerprint(Of("a0 b0a"), new() { Parents = ParentUse.Ignore }),
            Fingerprint(Of("a0 b0a"), new() { ParentRule = ParentRule.Latest }),
            Fingerprint(Of("a0 b0a"), new() { EarlyVotes = 1 }),
        ]);
    }

    [Fact]
    public void A_subset_of_the_votes_is_the_network_of_those_votes()
    {
        var whole = Of("a0 c1a b1c d2b");

        var earlier = whole.Subset([0], (story, vote) => whole.TimesOf(story)[vote] < 2 * Instant.Second);

        Assert.Equal(Fingerprint(Of("a0 c1a b1c"), new()), Fingerprint(earlier, new()));
        Assert.Equal(3, earlier.Counts.Votes);
    }

    [Fact]
    public void Other_times_reorder_a_copy_of_the_chosen_stories()
    {
        var whole = Networks.PaperFigures();
        var chain = whole.FindStory("case2");

        var reversed = whole.Retimed([chain], (times, _) => times.Reverse());

        Assert.Equal(["case2"], reversed.StoryIds);
        Assert.Equal((0, 5), (reversed.Analyze().Story.ActiveEdges, whole.Analyze(story: chain).Story.ActiveEdges));
    }

    private static string Fingerprint(Network network, CascadeOptions options) =>
        StoryFingerprint.Of(network, new CascadeAnalyzer(network, options).FindActiveEdges(0), options);

    /// <summary>"b1a" is a vote by b at second 1 that names a.</summary>
    private static Network Of(string drawing, LinkLog links = null)
    {
        var votes = new VoteLog();
        foreach (var vote in drawing.Split(' '))
        {
            votes.Add(vote.AsSpan(0, 1), "s", (vote[1] - '0') * Instant.Second, vote.AsSpan(2));
        }

        return new Network(votes, links ?? new());
    }

    /// <summary>The definitions, written out with no care for speed.</summary>
    private sealed record Story(
        (string User, int At, string Parent)[] Votes, (string Fan, string Friend)[] Links, ParentUse Use, int MaxDelay)
    {
        public IEnumerable<string> Voters => Votes.Select(vote => vote.User).Distinct();

        public CascadeOptions Options => new() { Parents = Use, MaxDelay = TimeSpan.FromSeconds(MaxDelay) };

        public Network Network
        {
            get
            {
                var (votes, links) = (new VoteLog(), new LinkLog());
                Array.ForEach(Votes, vote => votes.Add(vote.User, "s", vote.At * Instant.Second, vote.Parent));
                Array.ForEach(Links, link => links.Add(link.Fan, link.Friend));
                return new Network(votes, links);
            }
        }

        public int TimeOf(string user) => FirstVote(user).At;

        public bool HasUsableParent(string user)
        {
            var ancestor = user;
            for (var step = 0; step < Votes.Length && (ancestor = NoLaterParent(ancestor)) is not null; step++)
            {
                if (ancestor == user)
                {
                    return false;
                }
            }

            return NoLaterParent(user) is not null;
        }

        public List<string> ParentsOf(string fan)
        {
            var friends = Voters.Where(friend => Links.Contains((fan, friend))
                && TimeOf(fan) - TimeOf(friend) is > 0 and var delay && delay <= MaxDelay).ToList();
            var takesStated = Use == ParentUse.Stated || (Use == ParentUse.Fallback && friends is []);
            return takesStated && HasUsableParent(fan) ? [NoLaterParent(fan)] : friends;
        }

        public int TiedEdgesAbove(string user) =>
            ParentsOf(user) is [var parent] && TimeOf(parent) == TimeOf(user) ? 1 + TiedEdgesAbove(parent) : 0;

        private (string User, int At, string Parent) FirstVote(string user) =>
            Votes.Where(vote => vote.User == user).Min();

        private string NoLaterParent(string user) =>
            Voters.FirstOrDefault(other => other == FirstVote(user).Parent && TimeOf(other) <= TimeOf(user));
    }
}
