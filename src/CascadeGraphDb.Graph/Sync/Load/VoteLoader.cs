using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

internal sealed class VoteLoader(Session session, Network network, object[] storyKeys, object[] userKeys, bool replace)
    : EdgeLoader(session, storyKeys, "votes", StoredTimes.OfVotes(session, remember: true))
{
    private readonly object[] _storyKeys = storyKeys;

    /// <summary>A vote under other names is the user's own, so one that outranks it is added beside it.</summary>
    private readonly bool _mayOverwrite =
        replace || session.Mapping is { VoteType: "VOTED", VoteTime: "at", VoteParent: "parent" };

    protected override string PullStatement => "sync/load/read-votes";

    protected override int EdgesOf(int owner) => network.VotersOf(owner).Length;

    protected override IEnumerable<object?> TimesIn(IReadOnlyList<object?> stored) => Values.List(stored[3]);

    protected override IEnumerable<int> Compare(int owner, IReadOnlyList<object?> stored, List<EdgeChange> changes)
    {
        bool hasHadParents = stored[1] is true;
        Dictionary<object, Vote> counting = [];
        foreach (var (user, time, parent) in Values.List(stored[2]).Zip(TimesIn(stored), Values.List(stored[4])))
        {
            long at = Times.ReadOrNull(time) ?? long.MaxValue;
            var vote = new Vote(at, Values.IdText(parent) is [_, ..] id ? id : null);
            counting[user!] = counting.TryGetValue(user!, out Vote other) && other.Outranks(vote) ? other : vote;
        }

        for (int index = 0; index < EdgesOf(owner); index++)
        {
            object user = userKeys[network.VotersOf(owner)[index]];
            var vote = new Vote(network.TimesOf(owner)[index], network.StatedParentOf(owner, index));
            bool isKnown = counting.Remove(user, out Vote old);

            // A vote from a file without parents says nothing about its parent, on whichever side it is.
            bool fillsIn = vote.At == old.At && old.Parent is null && vote.Parent is not null && !hasHadParents;
            bool wins = replace ? vote != old : vote.At < old.At || (network.HasStatedParents && vote.Outranks(old));
            if (!isKnown || (wins && !_mayOverwrite))
            {
                yield return index;
            }
            else if (wins || fillsIn)
            {
                bool moves = vote.At != old.At;
                var row = new Values(RowOf(owner, user))
                {
                    ["at"] = Instant.Format(vote.At),
                    ["parent"] = KeyOf(vote.Parent),
                    ["overwrite"] = moves ? replace : wins,
                    ["keepParent"] = !replace && !network.HasStatedParents && !hasHadParents,
                };
                EdgeEffect effect = vote.At < old.At ? EdgeEffect.Updated : EdgeEffect.Corrected;
                changes.Add(new(effect, moves ? "move-votes" : "set-parents", row));
            }
        }

        if (replace)
        {
            changes.AddRange(
                counting.Keys.Select(user => new EdgeChange(EdgeEffect.Removed, "remove-votes", RowOf(owner, user))));
        }
    }

    protected override void WriteItem(int owner, int edge, Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        writer.WriteCypherValue(userKeys[network.VotersOf(owner)[edge]]);
        writer.WriteStringValue(Instant.Format(network.TimesOf(owner)[edge]));
        if (network.StatedParentOf(owner, edge) is { } parent)
        {
            writer.WriteCypherValue(KeyOf(parent));
        }

        writer.WriteEndArray();
    }

    private Values RowOf(int story, object user) => new() { ["story"] = _storyKeys[story], ["user"] = user };

    /// <summary>A parent has the type of the graph's user ids if it can. It need not be a user at all.</summary>
    private object? KeyOf(string? parent) =>
        parent is not null && userKeys[0] is long && NodeKeys.AsInteger(parent) is { } number ? number : parent;

    private readonly record struct Vote(long At, string? Parent)
    {
        /// <summary>The earliest vote counts; on a tie no parent comes first, then the smallest id.</summary>
        public bool Outranks(Vote other) =>
            At < other.At || (At == other.At && string.CompareOrdinal(Parent, other.Parent) < 0);
    }
}
