using System.Runtime.InteropServices;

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
    private bool _hasParents;

    public string Id => id;

    /// <summary>The stream's latest time when the last vote came.</summary>
    public long HeardAt { get; set; }

    public ParentCounts CountParents() => _hasParents ? _voters.Edges.CountParents() : ParentCounts.None;

    /// <summary>Takes a vote, and says whether it was late.</summary>
    public bool Add(Voter vote)
    {
        int count = _voters.Count, known = _voters.PlaceOf(vote);
        if (known >= 0 && !VoteTable.Precedes((vote.At, vote.Parent), (_voters[known].At, _voters[known].Parent)))
        {
            context.Report(_voters.Describe(known, UpdateKind.Repeat));
            return false;
        }

        // Where votes name parents, a newcomer to a tie may be the parent of any voter in it.
        _hasParents |= vote.Parent is not null;
        long latest = count == 0 ? long.MinValue : _voters[count - 1].At;
        bool comesLast = !_tieIsUnsorted
            && (vote.At > latest || (!_hasParents && Voter.ByTimeAndId(_voters[count - 1], vote) < 0));
        bool joinsLargeTie = vote.At == latest && count >= LargestEagerTie && _voters[^LargestEagerTie].At == latest;
        if (known < 0 && (comesLast || joinsLargeTie))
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
        return (one.Order, one.Tier, one.Depth, one.InDegree, one.Phi, one.Delay, left.DominantParent)
            == (other.Order, other.Tier, other.Depth, other.InDegree, other.Phi, other.Delay, right.DominantParent)
            && one.Vector.SequenceEqual(other.Vector);
    }

    /// <summary>Computes again from a time on. Earlier votes cannot depend on later ones.</summary>
    private void Replay(long from, Voter? vote)
    {
        int first = _voters.Count;
        List<Voter> tail = vote is null ? [] : [vote.Value];
        Dictionary<string, StreamUpdate> reported = [];
        while (first > 0 && _voters[first - 1].At >= from)
        {
            if (_voters[--first].Id != vote?.Id)
            {
                tail.Add(_voters[first]);
                reported.Add(_voters[first].Id, _voters.Describe(first, UpdateKind.Correction));
            }
        }

        tail.Sort(Voter.ByTimeAndId);
        long[] times = [.. tail.Select(voter => voter.At)];
        _voters.Truncate(first);
        _tieIsUnsorted = false;
        for (int start = 0, end; start < times.Length; start = end)
        {
            Span<Voter> tie = CollectionsMarshal.AsSpan(tail)[start..(end = Groups.EndOfTie(times, start))];
            if (_hasParents)
            {
                _voters.Edges.OrderTie(tie);
            }

            foreach (Voter voter in tie)
            {
                _voters.Append(voter);
                bool isKnown = reported.TryGetValue(voter.Id, out StreamUpdate earlier);
                StreamUpdate update = _voters.Describe(_voters.Count - 1, isKnown ? earlier.Kind : UpdateKind.Vote);
                if (!isKnown || !Same(earlier, update))
                {
                    context.Report(update);
                }
            }
        }
    }
}
