namespace CascadeGraphDb.Engine;

/// <summary>
/// Keeps one story's votes in activation order, however they come, and reports what each one changes.
/// </summary>
internal sealed class LiveStory(string id, StreamContext context)
{
    /// <summary>
    /// A larger tie is put in order once, when it is over: doing so at every vote would be quadratic.
    /// </summary>
    private const int LargestEagerTie = 16;

    private readonly LiveVoters _voters = new(id, context);
    private bool _tieIsUnsorted;

    public string Id => id;

    /// <summary>The stream's latest time when the last vote came.</summary>
    public long HeardAt { get; set; }

    /// <summary>Takes a vote, and says whether it was late.</summary>
    public bool Add(Voter vote)
    {
        int count = _voters.Count, known = _voters.PlaceOf(vote);
        if (known >= 0 && _voters[known].At <= vote.At)
        {
            context.Report(_voters.Describe(known, UpdateKind.Repeat));
            return false;
        }

        long latest = count == 0 ? long.MinValue : _voters[count - 1].At;
        bool comesLast = count == 0 || (!_tieIsUnsorted && Voter.InActivationOrder(_voters[count - 1], vote) < 0);
        if (comesLast
            || (vote.At == latest && count >= LargestEagerTie && _voters[count - LargestEagerTie].At == latest))
        {
            _tieIsUnsorted = !comesLast;
            _voters.Append(vote);
            context.Report(_voters.Describe(count, UpdateKind.Vote));
        }
        else
        {
            Replay(Math.Min(vote.At, latest), vote);
        }

        return vote.At < latest;
    }

    public void End(bool reportFinal)
    {
        if (_tieIsUnsorted)
        {
            Replay(_voters[^1].At, vote: null);
        }

        foreach (var (place, outDegree) in (reportFinal ? _voters.OutDegrees() : []).Index())
        {
            if (outDegree > 0 || _voters[place].Member?.InDegree > 0)
            {
                context.Report(_voters.Describe(place, UpdateKind.Final, outDegree));
            }
        }
    }

    private static bool Same(StreamUpdate left, StreamUpdate right)
    {
        var (one, other) = (left.Activation, right.Activation);
        return (one.Order, one.Tier, one.Depth, one.InDegree, one.Phi, left.DominantParent)
            == (other.Order, other.Tier, other.Depth, other.InDegree, other.Phi, right.DominantParent)
            && one.Vector.SequenceEqual(other.Vector);
    }

    /// <summary>Computes again from a time on. Earlier votes cannot depend on later ones.</summary>
    private void Replay(long from, Voter? vote)
    {
        int first = _voters.Count;
        List<(Voter Voter, StreamUpdate? Reported)> tail = vote is null ? [] : [(vote.Value, null)];
        while (first > 0 && _voters[first - 1].At >= from)
        {
            if (_voters[--first].Id != vote?.Id)
            {
                tail.Add((_voters[first], _voters.Describe(first, UpdateKind.Correction)));
            }
        }

        tail.Sort((left, right) => Voter.InActivationOrder(left.Voter, right.Voter));
        _voters.Truncate(first);
        _tieIsUnsorted = false;
        foreach (var (voter, reported) in tail)
        {
            _voters.Append(voter);
            StreamUpdate update = _voters.Describe(_voters.Count - 1, reported?.Kind ?? UpdateKind.Vote);
            if (reported is null || !Same(reported.Value, update))
            {
                context.Report(update);
            }
        }
    }
}
