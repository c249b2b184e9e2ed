using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

internal sealed class VoteLoader(Session session, Network network, object[] storyKeys, object[] userKeys)
    : EdgeLoader(session, storyKeys, "votes")
{
    private readonly object[] _storyKeys = storyKeys;
    private readonly StoredTimes _times = new(session.Mapping.VoteTime, session.Mapping.TimeUnit);

    /// <summary>
    /// A time under another name is the user's own, so an earlier vote is added beside it, not over it.
    /// </summary>
    private readonly bool _mayMoveVotes = session.Mapping is { VoteType: "VOTED", VoteTime: "at" };

    protected override string PullStatement => "sync/pull/votes";

    protected override string UpdateStatement => "sync/load/move-votes";

    protected override int EdgesOf(int owner) => network.VotersOf(owner).Length;

    protected override IEnumerable<int> Compare(int owner, IReadOnlyList<object?> stored, List<Values> updates)
    {
        Dictionary<object, long> earliest = [];
        foreach (var (user, time) in Values.List(stored[1]).Zip(Values.List(stored[2])))
        {
            long at = _times.Read(time) ?? long.MaxValue;
            earliest[user!] = Math.Min(at, earliest.GetValueOrDefault(user!, long.MaxValue));
        }

        for (int vote = 0; vote < EdgesOf(owner); vote++)
        {
            var (user, at) = (userKeys[network.VotersOf(owner)[vote]], network.TimesOf(owner)[vote]);
            if (!earliest.TryGetValue(user, out long storedAt) || (at < storedAt && !_mayMoveVotes))
            {
                yield return vote;
            }
            else if (at < storedAt)
            {
                updates.Add(new Values { ["story"] = _storyKeys[owner], ["user"] = user, ["at"] = Instant.Format(at) });
            }
        }
    }

    protected override void WriteItem(int owner, int edge, Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        writer.WriteCypherValue(userKeys[network.VotersOf(owner)[edge]]);
        writer.WriteStringValue(Instant.Format(network.TimesOf(owner)[edge]));
        writer.WriteEndArray();
    }
}
