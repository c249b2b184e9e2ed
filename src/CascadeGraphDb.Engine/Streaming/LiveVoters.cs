using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// One story's voters and their results, as a list that grows and shrinks at its end. Which seeds are active is not
/// known yet, so a seed's column of the contagion matrix is its place in this list.
/// </summary>
internal sealed class LiveVoters(string storyId, StreamContext context)
{
    private readonly List<Voter> _voters = [];
    private readonly VoterPlaces _places = new();

    /// <summary>By tier key, the place of the tier's first voter.</summary>
    private readonly Dictionary<ulong, int> _tiers = [];
    private readonly ContagionMatrix<double> _matrix = new(context.Rates, context.Sum);
    private ContagionMatrix<WideDouble>? _wideMatrix;

    /// <summary>By column. Vectors that were reported share it, so an entry in use is never overwritten.</summary>
    private string[] _seedIds = [];

    public int Count => _voters.Count;

    public LiveEdges Edges => new(_voters, _places, context);

    public Voter this[int place] => _voters[place];

    /// <summary>The place of this user's vote, or -1.</summary>
    public int PlaceOf(Voter vote) => _places.Of(vote);

    /// <summary>Adds a vote that is no earlier than any other.</summary>
    public void Append(Voter vote)
    {
        Edges.Find(vote, Count);
        vote.Member = context.Parents.Count == 0 ? null : FromParents();
        _places.Add(vote, Count);
        _voters.Add(vote);
    }

    public void Truncate(int count)
    {
        bool dropsSeed = false;
        for (int place = Count - 1; place >= count; place--)
        {
            Voter vote = _voters[place];
            _places.Remove(vote);
            dropsSeed |= vote.Member?.InDegree == 0;
            if (vote.Member is { InDegree: > 0 } member && _tiers[member.Arrival.TierKey] == place)
            {
                _tiers.Remove(member.Arrival.TierKey);
            }
        }

        CollectionsMarshal.SetCount(_voters, count);
        _seedIds = dropsSeed ? [.. _seedIds] : _seedIds;
    }

    public int[] OutDegrees()
    {
        int[] degrees = new int[Count];
        foreach (var (place, voter) in _voters.Index().Where(voter => voter.Item.Member?.InDegree > 0))
        {
            Edges.Find(voter, place);
            context.Parents.ForEach(parent => degrees[parent]++);
        }

        return degrees;
    }

    public StreamUpdate Describe(int place, UpdateKind kind, int outDegree = 0)
    {
        Voter vote = _voters[place];
        LiveMember? fan = vote.Member?.InDegree > 0 ? vote.Member : null;
        Voter? parent = fan is null ? null : _voters[fan.DominantParent];
        double weight = fan is null ? context.WeightOf(vote.Id) : 0;
        var activation = new Activation
        {
            StoryId = storyId,
            UserId = vote.Id,
            Order = place + 1,
            At = vote.At,
            Tier = fan?.Tier ?? 0,
            Depth = fan?.Arrival.Depth ?? 0,
            InDegree = fan?.InDegree ?? 0,
            OutDegree = outDegree,
            Phi = fan?.Arrival.Phi ?? weight,
            Delay = parent is null ? null : Instant.SecondsBetween(parent.Value.At, vote.At),
            Vector = fan is null ? context.VectorOfSeed(vote.Id, weight) : new PhiVector(fan.Row, _seedIds),
        };
        return new StreamUpdate(kind, activation, parent?.Id);
    }

    private LiveMember FromParents()
    {
        List<int> parents = context.Parents;
        var (numbers, arrivals, rows) = context.RoomFor(parents.Count);
        for (int edge = 0; edge < parents.Count; edge++)
        {
            LiveMember parent = MemberAt(parents[edge]);
            (arrivals[edge], rows[edge]) = (parent.Arrival, parent.Row);
        }

        ReadOnlySpan<int> edges = numbers.AsSpan(0, parents.Count);
        ReadOnlySpan<double> alphas = CollectionsMarshal.AsSpan(context.Alphas);
        Arrival arrival = Arrival.From(edges, alphas, arrivals, context.Rates);
        LiveMember? twin = _tiers.TryGetValue(arrival.TierKey, out int first) ? _voters[first].Member : null;
        Row row = twin?.Arrival.VectorKey == arrival.VectorKey ? twin.Row
            : _wideMatrix?.From(edges, alphas, rows) ?? _matrix.From(edges, alphas, rows);
        if (_matrix.OutOfRange && _wideMatrix is null)
        {
            // The rows made so far are sound, and are widened as they are next used.
            _wideMatrix = new(context.Rates, context.WideSum);
            return FromParents();
        }

        _tiers.TryAdd(arrival.TierKey, Count);
        return new LiveMember(arrival, row)
        {
            Tier = twin?.Tier ?? _tiers.Count,
            InDegree = parents.Count,
            DominantParent = parents[arrival.DominantParent],
        };
    }

    /// <summary>A parent, with its row in the story's arithmetic. A seed becomes active here.</summary>
    private LiveMember MemberAt(int place)
    {
        ref Voter vote = ref CollectionsMarshal.AsSpan(_voters)[place];
        if (vote.Member is null)
        {
            double weight = context.WeightOf(vote.Id);
            vote.Member =
                new(Arrival.AtSeed(place, weight), _wideMatrix?.Seed(place, weight) ?? _matrix.Seed(place, weight));
            if (_seedIds.Length <= place)
            {
                Array.Resize(ref _seedIds, _voters.Capacity);
            }

            _seedIds[place] = vote.Id;
        }

        if (_wideMatrix is not null && vote.Member.Row.Block is RowBlock<double>)
        {
            vote.Member.Row = _wideMatrix.Copy(vote.Member.Row);
        }

        return vote.Member;
    }
}
