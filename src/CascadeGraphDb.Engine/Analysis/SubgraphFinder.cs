using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Cuts one story after another out of a network. It reuses its buffers, so it serves one thread.</summary>
internal sealed class SubgraphFinder(Network network, CascadeOptions options)
{
    private const int FetchedAtOnce = 64;

    private readonly ParentUse _use =
        network.HasStatedParents ? options.ResolveParents(network.Links.Count > 0) : ParentUse.Ignore;

    /// <summary>
    /// A bit for each user who voted before the voter in hand, within the longest delay. It is small enough to stay
    /// in cache.
    /// </summary>
    private readonly ulong[] _isEarlier = new ulong[(network.Counts.Users + 63) / 64];

    /// <summary>By user, the index of the vote. It is valid only for the story's voters.</summary>
    private readonly int[] _voteOf = new int[network.Counts.Voters];

    /// <summary>By user, the usable stated parent or -1. It too is valid only for those.</summary>
    private readonly int[] _statedOf = new int[network.HasStatedParents ? network.Counts.Voters : 0];
    private readonly List<int> _parents = [];
    private readonly List<double> _alphas = [];
    private readonly DistinctSorter _sorter = new();
    private int[] _activeLinks = [];
    private int[] _voters = [];
    private int[] _starts = [];
    private int[] _outDegrees = [];

    public CascadeGraph Find(int story)
    {
        Span<int> voters = Enter(story);
        ReadOnlySpan<long> times = network.TimesOf(story);
        long longestDelay = options.LongestDelay;
        for (int start = 0, end, oldest = 0; start < voters.Length; start = end)
        {
            for (; times[start] - times[oldest] > longestDelay; oldest++)
            {
                _isEarlier[voters[oldest] >> 6] &= ~(1UL << voters[oldest]);
            }

            end = Groups.EndOfTie(times, start);
            if (_use != ParentUse.Ignore && end - start > 1)
            {
                OrderTie(voters[start..end], start, times[start]);
            }

            for (int vote = start; vote < end; vote++)
            {
                if (vote % FetchedAtOnce == 0)
                {
                    network.Links.Fetch(voters[vote..Math.Min(vote + FetchedAtOnce, voters.Length)]);
                }

                AddParents(voters[vote], times[vote]);
                _starts[vote + 1] = _parents.Count;
            }

            // No fan link joins tied voters, so they are entered only once time moves on.
            foreach (int voter in voters[start..end])
            {
                _isEarlier[voter >> 6] |= 1UL << voter;
            }
        }

        foreach (int voter in voters)
        {
            _isEarlier[voter >> 6] = 0;
        }

        return KeepMembers(story, voters);
    }

    /// <summary>Readies the buffers for a story, and gives a copy of its voters that may be reordered.</summary>
    private Span<int> Enter(int story)
    {
        ReadOnlySpan<int> voters = network.VotersOf(story);
        if (_starts.Length <= voters.Length)
        {
            int room = (2 * voters.Length) + 1;
            (_voters, _starts, _outDegrees) = (new int[room], new int[room], new int[room]);
        }

        for (int vote = 0; vote < voters.Length; vote++)
        {
            _voteOf[_voters[vote] = voters[vote]] = vote;
        }

        ReadOnlySpan<int> stated = _use == ParentUse.Ignore ? [] : network.StatedParentsOf(story).Usable;
        for (int vote = 0; vote < stated.Length; vote++)
        {
            _statedOf[voters[vote]] = stated[vote] < 0 ? -1 : voters[stated[vote]];
        }

        _parents.Clear();
        _alphas.Clear();
        return _voters.AsSpan(0, voters.Length);
    }

    private void OrderTie(Span<int> tie, int start, long at)
    {
        // The order hangs on which stated edges are used, so each voter's edges are found once on trial.
        int[] parents = new int[tie.Length];
        var (edges, alphas) = (_parents.Count, _alphas.Count);
        for (int voter = 0; voter < tie.Length; voter++)
        {
            AddParents(tie[voter], at);
            parents[voter] = _parents.Count > edges ? Math.Max(-1, _parents[edges] - start) : -1;
            CollectionsMarshal.SetCount(_parents, edges);
            CollectionsMarshal.SetCount(_alphas, alphas);
        }

        TiedEdges.ParentsFirst(tie, parents);
        for (int voter = 0; voter < tie.Length; voter++)
        {
            _voteOf[tie[voter]] = start + voter;
        }
    }

    private void AddParents(int fan, long at)
    {
        int stated = _use == ParentUse.Ignore ? -1 : _statedOf[fan], start = _parents.Count;
        if (stated < 0 || _use == ParentUse.Fallback)
        {
            AddFriends(fan, at);
        }

        if (stated >= 0 && _parents.Count == start)
        {
            _parents.Add(_voteOf[stated]);
            if (network.Links.HasDetails)
            {
                _alphas.Add(network.Links.AlphaOf(fan, stated) ?? options.Alpha);
            }
        }
    }

    private void AddFriends(int fan, long at)
    {
        ReadOnlySpan<int> friends = network.Links.FriendsOf(fan);
        ReadOnlySpan<LinkDetail> details = network.Links.DetailsOf(fan);
        int start = _parents.Count;
        foreach (int link in LinksToEarlier(friends))
        {
            if (details.IsEmpty)
            {
                _parents.Add(_voteOf[friends[link]]);
            }
            else if (!(options.RespectLinkDates && details[link].Since > at))
            {
                _parents.Add(_voteOf[friends[link]]);
                _alphas.Add(details[link].Alpha ?? options.Alpha);
            }
        }

        // A fixed order of summing gives the same bits however the links were listed.
        Span<int> parents = CollectionsMarshal.AsSpan(_parents)[start..];
        if (parents.Length > 1 && details.IsEmpty)
        {
            _sorter.Sort(parents);
        }
        else if (parents.Length > 1)
        {
            parents.Sort(CollectionsMarshal.AsSpan(_alphas)[start..]);
        }
    }

    /// <summary>
    /// Which of these friends voted earlier cannot be predicted, so they are picked without a branch.
    /// </summary>
    private ReadOnlySpan<int> LinksToEarlier(ReadOnlySpan<int> friends)
    {
        Groups.Reserve(ref _activeLinks, friends.Length);
        Span<int> links = _activeLinks;
        ReadOnlySpan<ulong> isEarlier = _isEarlier;
        int count = 0;
        for (int link = 0; link < friends.Length; link++)
        {
            links[count] = link;
            count += (int)(isEarlier[friends[link] >> 6] >> friends[link]) & 1;
        }

        return links[..count];
    }

    private CascadeGraph KeepMembers(int story, ReadOnlySpan<int> voters)
    {
        ReadOnlySpan<long> times = network.TimesOf(story);
        Span<int> outDegrees = _outDegrees.AsSpan(0, voters.Length);
        outDegrees.Clear();
        int[] parents = [.. _parents];
        foreach (int parent in parents)
        {
            outDegrees[parent]++;
        }

        int count = 0;
        for (int vote = 0; vote < voters.Length; vote++)
        {
            count += HasEdge(vote) ? 1 : 0;
        }

        var graph = new CascadeGraph
        {
            StoryId = network.StoryIds[story],
            Votes = voters.Length,
            FirstVote = times.IsEmpty ? 0 : times[0],
            LastVote = times.IsEmpty ? 0 : times[^1],
            Users = new int[count],
            NetworkUserIds = network.UserIdArray,
            Orders = new int[count],
            Times = new long[count],
            OutDegrees = new int[count],
            ParentStarts = new int[count + 1],
            Parents = parents,
            Alphas = _alphas.Exists(alpha => alpha != options.Alpha) ? [.. _alphas] : null,
            Weights = network.SeedWeights.Count > 0 ? new double[count] : null,
        };

        // Each out-degree is read once, which frees its slot to hold the voter's number as a member.
        Span<int> memberOf = outDegrees;
        for (int vote = 0, member = 0; vote < voters.Length; vote++)
        {
            if (HasEdge(vote))
            {
                graph.Users[member] = voters[vote];
                graph.Orders[member] = vote + 1;
                graph.Times[member] = times[vote];
                graph.OutDegrees[member] = outDegrees[vote];
                graph.ParentStarts[member + 1] = _starts[vote + 1];
                graph.Weights?[member] = network.SeedWeights.GetValueOrDefault(graph.UserIdOf(member), 1);
                memberOf[vote] = member++;
            }
        }

        foreach (ref int parent in parents.AsSpan())
        {
            parent = memberOf[parent];
        }

        return graph;
    }

    private bool HasEdge(int vote) => _outDegrees[vote] > 0 || _starts[vote + 1] > _starts[vote];
}
