using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Cuts one story after another out of a network. It reuses its buffers, so it serves one thread.</summary>
internal sealed class SubgraphFinder(Network network, CascadeOptions options)
{
    private const int FetchedAtOnce = 64;

    /// <summary>A bit for each user who voted before the voter in hand. It is small enough to stay in cache.</summary>
    private readonly ulong[] _isEarlier = new ulong[(network.Counts.Users + 63) / 64];

    /// <summary>By user, the index of the vote. It is valid only for those users.</summary>
    private readonly int[] _voteOf = new int[network.Counts.Voters];
    private readonly List<int> _parents = [];
    private readonly List<double> _alphas = [];
    private int[] _activeLinks = [];
    private int[] _starts = [];
    private int[] _outDegrees = [];

    public CascadeGraph Find(int story)
    {
        ReadOnlySpan<int> voters = network.VotersOf(story);
        ReadOnlySpan<long> times = network.TimesOf(story);
        if (_starts.Length <= voters.Length)
        {
            _starts = new int[(2 * voters.Length) + 1];
            _outDegrees = new int[_starts.Length];
        }

        for (int vote = 0; vote < voters.Length; vote++)
        {
            _voteOf[voters[vote]] = vote;
        }

        _parents.Clear();
        _alphas.Clear();
        int earlier = 0;
        for (int vote = 0; vote < voters.Length; vote++)
        {
            // Tied voters never activate each other, so a voter is entered only once time has moved on.
            for (; times[earlier] < times[vote]; earlier++)
            {
                _isEarlier[voters[earlier] >> 6] |= 1UL << voters[earlier];
            }

            if (vote % FetchedAtOnce == 0)
            {
                network.Links.Fetch(voters[vote..Math.Min(vote + FetchedAtOnce, voters.Length)]);
            }

            AddParents(voters[vote], times[vote]);
            _starts[vote + 1] = _parents.Count;
        }

        foreach (int voter in voters[..earlier])
        {
            _isEarlier[voter >> 6] = 0;
        }

        return KeepMembers(story);
    }

    private void AddParents(int fan, long at)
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
            parents.Sort();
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
        if (_activeLinks.Length < friends.Length)
        {
            _activeLinks = new int[2 * friends.Length];
        }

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

    private CascadeGraph KeepMembers(int story)
    {
        ReadOnlySpan<int> voters = network.VotersOf(story);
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
