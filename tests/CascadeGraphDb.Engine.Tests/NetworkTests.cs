namespace CascadeGraphDb.Engine.Tests;

public class NetworkTests
{
    [Fact]
    public void Voters_are_ordered_by_time_then_id_and_the_earliest_vote_counts()
    {
        var votes = new VoteLog();
        votes.Add("b", "s", 5);
        votes.Add("a", "s", 9);
        votes.Add("B", "s", 5);
        votes.Add("a", "s", 7);

        var network = new Network(votes, new LinkLog());

        Assert.Equal(["B", "b", "a"], network.VotersOf(0).ToArray().Select(user => network.UserIds[user]));
        Assert.Equal([5L, 5, 7], network.TimesOf(0).ToArray());
        Assert.Equal(1, network.Counts.RepeatVotes);
    }

    [Fact]
    public void Repeated_links_merge_and_self_links_are_dropped()
    {
        var links = new LinkLog();
        links.Add("a", "b");
        links.Add("a", "a");
        links.Add("a", "b", since: 9, alpha: 0.25);
        links.Add("a", "b", since: 0);

        var network = new Network(new VoteLog(), links);

        Assert.Equal((1, 2, 1), (network.Counts.Links, network.Counts.RepeatLinks, network.Counts.SelfLinks));
        Assert.Equal([new LinkDetail(0, 0.25)], network.Links.DetailsOf(0).ToArray());
        Assert.Equal([0], network.Links.FansOf(1).ToArray());
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.5)]
    [InlineData(double.NaN)]
    public void A_link_alpha_out_of_range_is_refused(double alpha) =>
        Assert.Throws<InputException>(() => new LinkLog().Add("a", "b", alpha: alpha));
}
