using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Takes out of a network what was removed from the graph on purpose, and must not come back.</summary>
internal sealed class NetworkFilter(Session session)
{
    /// <summary>Without the users whom the graph has forgotten, and how many of them it had.</summary>
    public async Task<(Network Network, int Users)> WithoutForgottenAsync(
        Network network, CancellationToken cancellation)
    {
        ForgottenUsers forgotten = await ForgottenUsers.ReadAsync(session, cancellation);
        HashSet<string> users = forgotten.IsEmpty
            ? []
            : [.. network.UserIds.Union(network.SeedWeights.Keys).Union(ParentsIn(network)).Where(forgotten.Contains)];
        if (users.Count == 0)
        {
            return (network, 0);
        }

        var weights = network.SeedWeights.Where(weight => !users.Contains(weight.Key)).ToDictionary();
        var kept = new Network(VotesWithout(network, users), LinksWithout(network, users), weights)
        {
            StoryProperties = network.StoryProperties,
        };
        session.Options.Warn?.Invoke(
            $"Passed over forgotten users: {users.Count:N0}. "
            + $"Their votes: {network.Counts.Votes - kept.Counts.Votes:N0}. "
            + $"Their links: {network.Counts.Links - kept.Counts.Links:N0}.");
        return (kept, users.Count);
    }

    /// <summary>Without the stories whose last vote is older, unless the graph has them: those may go on.</summary>
    public async Task<Network> WithoutExpiredAsync(Network network, DateTime before, CancellationToken cancellation)
    {
        long limit = Instant.From(new DateTimeOffset(before.Ticks, TimeSpan.Zero));
        int[] all = [.. Enumerable.Range(0, network.StoryIds.Count)];
        HashSet<string> old =
            [.. all.Where(story => network.TimesOf(story) is [.., var last] && last < limit).Select(IdOf)];
        var keys = old.SelectMany(NodeKeys.Possible);
        Rows held = await session.RunOverAsync("sync/load/count-votes", keys, null, cancellation);
        old.ExceptWith(held.Select(row => Values.IdText(row[0])!));
        return old.Count == 0 ? network : network.Subset([.. all.Where(story => !old.Contains(IdOf(story)))]);

        string IdOf(int story) => network.StoryIds[story];
    }

    private static IEnumerable<string> ParentsIn(Network network) =>
        Enumerable.Range(0, network.HasStatedParents ? network.StoryIds.Count : 0)
            .SelectMany(story => Enumerable.Range(0, network.VotersOf(story).Length), network.StatedParentOf)
            .OfType<string>();

    private static VoteLog VotesWithout(Network network, HashSet<string> users)
    {
        var votes = new VoteLog();
        foreach (var (story, id) in network.StoryIds.Index())
        {
            votes.AddStory(id);
            for (int vote = 0; vote < network.VotersOf(story).Length; vote++)
            {
                string user = network.UserIds[network.VotersOf(story)[vote]];
                string? parent = network.StatedParentOf(story, vote);
                if (!users.Contains(user))
                {
                    votes.Add(user, id, network.TimesOf(story)[vote], users.Contains(parent!) ? null : parent);
                }
            }
        }

        return votes;
    }

    private static LinkLog LinksWithout(Network network, HashSet<string> users)
    {
        var links = new LinkLog();
        for (int fan = 0; fan < network.UserIds.Count; fan++)
        {
            foreach (var (friend, detail) in network.LinksOf(fan))
            {
                if (!users.Contains(network.UserIds[fan]) && !users.Contains(network.UserIds[friend]))
                {
                    links.Add(network.UserIds[fan], network.UserIds[friend], detail.Since, detail.Alpha);
                }
            }
        }

        return links;
    }
}
