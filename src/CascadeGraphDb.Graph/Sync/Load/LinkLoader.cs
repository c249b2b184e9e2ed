using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

internal sealed class LinkLoader(Session session, Network network, object[] userKeys, bool replace)
    : EdgeLoader(session, userKeys, "links", StoredTimes.OfLinks(session, remember: true))
{
    private readonly object[] _userKeys = userKeys;

    /// <summary>A link under other names is the user's own, so news of it is added beside it, not over it.</summary>
    private readonly bool _mayUpdateLinks = replace || session.Mapping is { LinkType: "FAN_OF", LinkTime: "since" };

    protected override string PullStatement => "sync/pull/friends";

    protected override int EdgesOf(int owner) => network.Links.FriendsOf(owner).Length;

    protected override IEnumerable<object?> TimesIn(IReadOnlyList<object?> stored) =>
        Values.List(stored[2]).Select(link => Values.List(link)[1]);

    protected override IEnumerable<int> Compare(int owner, IReadOnlyList<object?> stored, List<EdgeChange> changes)
    {
        var known = Values.List(stored[1]).Distinct().ToDictionary(friend => friend!, _ => default(LinkDetail));
        var storedLinks = Values.List(stored[2]).Select(Values.List);
        foreach (IReadOnlyList<object?> link in storedLinks.Where(link => link[0] is not null))
        {
            double? alpha = Values.Real(link[2]) is > 0 and <= 1 and var valid ? valid : null;
            known[link[0]!] = known[link[0]!].Merge(new LinkDetail(Times.ReadOrNull(link[1]), alpha));
        }

        for (int link = 0; link < EdgesOf(owner); link++)
        {
            var (friend, detail) = LinkOf(owner, link);
            bool isKnown = known.TryGetValue(friend, out LinkDetail old);
            LinkDetail merged = old.Merge(detail);
            long? since = replace ? detail.Since ?? old.Since : merged.Since;
            if (!isKnown || (!_mayUpdateLinks && merged != old))
            {
                yield return link;
            }
            else if (_mayUpdateLinks && new LinkDetail(since, detail.Alpha ?? old.Alpha) != old)
            {
                changes.Add(new(EdgeEffect.Updated, "update-links", new Values
                {
                    ["fan"] = _userKeys[owner],
                    ["friend"] = friend,
                    ["since"] = since == old.Since ? null : Instant.Format(since!.Value),
                    ["alpha"] = detail.Alpha,
                }));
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
        var (friend, detail) = network.LinkOf(fan, link);
        return (_userKeys[friend], detail);
    }
}
