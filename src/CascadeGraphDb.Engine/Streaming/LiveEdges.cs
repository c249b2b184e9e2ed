using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Finds the active edges that lead to a voter of a live story.</summary>
internal readonly struct LiveEdges(List<Voter> voters, VoterPlaces places, StreamContext context)
{
    /// <summary>Leaves in the context the parents of the voter who has this place, or is about to.</summary>
    public void Find(Voter fan, int place)
    {
        int stated = fan.Parent is null || fan.IsOnCycle ? -1 : PlaceOf(fan.Parent);
        bool isUsable = stated >= 0 && stated < place;
        context.Parents.Clear();
        context.Alphas.Clear();
        if (!isUsable || context.ParentUse == ParentUse.Fallback)
        {
            AddFriends(fan);
        }

        if (isUsable && context.Parents.Count == 0)
        {
            double? alpha = fan.User == Voter.Stranger
                ? null
                : context.Network.Links.AlphaOf(fan.User, voters[stated].User);
            context.Parents.Add(stated);
            context.Alphas.Add(alpha ?? context.Options.Alpha);
        }

        if (CollectionsMarshal.AsSpan(context.Alphas).ContainsAnyExcept(context.Options.Alpha))
        {
            CollectionsMarshal.AsSpan(context.Parents).Sort(CollectionsMarshal.AsSpan(context.Alphas));
        }
        else
        {
            context.Parents.Sort();
            context.Alphas.Clear();
        }
    }

    /// <summary>Takes the tied voters who come next, by id. Marks their cycles, and puts parents first.</summary>
    public void OrderTie(Span<Voter> tie)
    {
        var indexOf = new Dictionary<string, int>(tie.Length);
        foreach (Voter voter in tie)
        {
            indexOf.Add(voter.Id, indexOf.Count);
        }

        int[] stated = Array.ConvertAll(
            tie.ToArray(), voter => voter.Parent is null ? -1 : indexOf.GetValueOrDefault(voter.Parent, -1));
        int[] parents = [.. stated];
        TiedEdges.DropCycles(parents);
        for (int voter = 0; voter < tie.Length; voter++)
        {
            tie[voter].IsOnCycle = parents[voter] != stated[voter];
            if (parents[voter] >= 0 && context.ParentUse == ParentUse.Fallback)
            {
                Find(tie[voter], voters.Count);
                parents[voter] = context.Parents.Count > 0 ? -1 : parents[voter];
            }
        }

        TiedEdges.ParentsFirst(tie, parents);
    }

    /// <summary>What has become of the parents that the votes name.</summary>
    public ParentCounts CountParents()
    {
        int usable = 0, absent = 0, later = 0, self = 0, onCycle = 0;
        foreach (Voter fan in voters.Where(fan => fan.Parent is not null))
        {
            int parent = PlaceOf(fan.Parent!);
            ref int count = ref parent < 0 ? ref absent
                : ref fan.Parent == fan.Id ? ref self
                : ref voters[parent].At > fan.At ? ref later
                : ref fan.IsOnCycle ? ref onCycle : ref usable;
            count++;
        }

        return new(usable, absent, later, self, onCycle);
    }

    private int PlaceOf(string user) => places.Of(context.VoterOf(user, at: 0));

    private void AddFriends(Voter fan)
    {
        if (fan.User == Voter.Stranger)
        {
            return;
        }

        CascadeOptions options = context.Options;
        long longestDelay = options.LongestDelay;
        ReadOnlySpan<int> friends = context.Network.Links.FriendsOf(fan.User);
        ReadOnlySpan<LinkDetail> details = context.Network.Links.DetailsOf(fan.User);
        for (int link = 0; link < friends.Length; link++)
        {
            if (places.Of(friends[link]) is not (>= 0 and var place))
            {
                continue;
            }

            long delay = fan.At - voters[place].At;
            LinkDetail detail = details.IsEmpty ? default : details[link];
            if (delay > 0 && delay <= longestDelay && !(options.RespectLinkDates && detail.Since > fan.At))
            {
                context.Parents.Add(place);
                context.Alphas.Add(detail.Alpha ?? options.Alpha);
            }
        }
    }
}
