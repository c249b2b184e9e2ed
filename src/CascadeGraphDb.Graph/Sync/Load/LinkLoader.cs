using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

internal sealed class LinkLoader(Session session, Network network, object[] userKeys)
    : EdgeLoader(session, userKeys, "links")
{
    private readonly object[] _userKeys = userKeys;
    private readonly StoredTimes _times = new(session.Mapping.LinkTime, session.Mapping.TimeUnit);

    /// <summary>A link under other names is the user's own, so news of it is added beside it, not over it.</summary>
    private readonly bool _mayUpdateLinks = session.Mapping is { LinkType: "FAN_OF", LinkTime: "since" };

    protected override string PullStatement => "sync/pull/friends";

    protected override string UpdateStatement => "sync/load/update-links";

    protected override int EdgesOf(int owner) => network.Links.FriendsOf(owner).Length;

    protected override IEnumerable<int> Compare(int owner, IReadOnlyList<object?> stored, List<Values> updates)
    {
        var known = Values.List(stored[1]).Distinct().ToDictionary(friend => friend!, _ => default(LinkDetail));
        var storedLinks = Values.List(stored[2]).Select(Values.List);
        foreach (IReadOnlyList<object?> link in storedLinks.Where(link => link[0] is not null))
        {
            double? alpha = Values.Real(link[2]) is > 0 and <= 1 and var valid ? valid : null;
            known[link[0]!] = known[link[0]!].Merge(new LinkDetail(_times.Read(link[1]), alpha));
        }

        for (int link = 0; link < EdgesOf(owner); link++)
        {
            var (friend, detail) = LinkOf(owner, link);
            bool isKnown = known.TryGetValue(friend, out LinkDetail old);
            LinkDetail merged = old.Merge(detail);
            if (!isKnown || (!_mayUpdateLinks && merged != old))
            {
                yield return link;
            }
            else if (_mayUpdateLinks && new LinkDetail(merged.Since, detail.Alpha ?? old.Alpha) != old)
            {
                string? since = merged.Since == old.Since ? null : Instant.Format(merged.Since!.Value);
                updates.Add(new Values
                {
                    ["fan"] = _userKeys[owner],
                    ["friend"] = friend,
                    ["since"] = since,
                    ["alpha"] = detail.Alpha,
                });
            }
        }
    }

    protected override void WriteItem(int owner, int edge, Utf8JsonWriter writer)
    {
        var (friend, detail) = LinkOf(owner, edge);
        writer.WriteStartArray();
        writer.WriteCypherValue(friend);
        if (detail != default)
        {
            writer.WriteStringValue(detail.Since is { } since ? Instant.Format(since) : null);
            writer.WriteCypherValue(detail.Alpha);
        }

        writer.WriteEndArray();
    }

    private (object Friend, LinkDetail Detail) LinkOf(int fan, int link)
    {
        var details = network.Links.DetailsOf(fan);
        return (_userKeys[network.Links.FriendsOf(fan)[link]], details.IsEmpty ? default : details[link]);
    }
}
