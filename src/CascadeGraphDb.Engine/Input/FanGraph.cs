using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Who watches whom, over a <see cref="Network"/>'s user numbers, with no repeats or self-links.</summary>
public sealed class FanGraph
{
    private readonly int[] _starts;
    private readonly int[] _friends;
    private readonly LinkDetail[]? _details;
    private readonly Lazy<(int[] Starts, int[] Fans)> _reversed;

    internal FanGraph(LinkLog links, int[] userNumbers, int userCount)
    {
        Chunks<int> ends = links.Ends.Numbers;
        _starts = new int[userCount + 1];
        for (int chunk = 0; chunk < ends.ChunkCount; chunk++)
        {
            foreach (var (fan, _) in MemoryMarshal.Cast<int, Link>(ends.Chunk(chunk)))
            {
                _starts[userNumbers[fan] + 1]++;
            }
        }

        Groups.SizesToStarts(_starts);
        _friends = new int[links.Count];
        _details = links.Details.Count > 0 ? new LinkDetail[links.Count] : null;
        int[] next = [.. _starts];
        for (int chunk = 0, row = 0; chunk < ends.ChunkCount; chunk++)
        {
            foreach (var (fan, friend) in MemoryMarshal.Cast<int, Link>(ends.Chunk(chunk)))
            {
                int slot = next[userNumbers[fan]]++;
                _friends[slot] = userNumbers[friend];
                if (row < links.Details.Count)
                {
                    _details![slot] = links.Details[row++];
                }
            }
        }

        SelfLinks = DropRepeatsAndSelfLinks();
        _reversed = new(Reverse);
    }

    /// <summary>The number of links.</summary>
    public int Count => _starts[^1];

    internal int SelfLinks { get; }

    internal bool HasDetails => _details is not null;

    /// <summary>The users whom a fan watches.</summary>
    public ReadOnlySpan<int> FriendsOf(int fan) => _friends.Group(_starts, fan);

    /// <summary>Runs beside <see cref="FriendsOf"/>; empty where no link of the network has a date or alpha.</summary>
    public ReadOnlySpan<LinkDetail> DetailsOf(int fan) => _details is null ? [] : _details.Group(_starts, fan);

    /// <summary>The users who watch a friend, in ascending order.</summary>
    public ReadOnlySpan<int> FansOf(int friend) => _reversed.Value.Fans.Group(_reversed.Value.Starts, friend);

    /// <summary>The link's own alpha, where there is such a link and it has one.</summary>
    internal double? AlphaOf(int fan, int friend) =>
        HasDetails && FriendsOf(fan).IndexOf(friend) is >= 0 and var link ? DetailsOf(fan)[link].Alpha : null;

    /// <summary>
    /// Brings these fans' lists into the processor's cache, all at once so that the waits overlap. The result only
    /// keeps the reads alive.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal int Fetch(ReadOnlySpan<int> fans)
    {
        int sum = 0;
        foreach (int fan in fans)
        {
            sum += _starts[fan];
        }

        foreach (int fan in _friends.Length > 0 ? fans : [])
        {
            sum += _friends[Math.Min(_starts[fan], _friends.Length - 1)];
        }

        return sum;
    }

    private int DropRepeatsAndSelfLinks()
    {
        int[] keptAt = new int[_starts.Length];
        Array.Fill(keptAt, -1);
        int kept = 0, selfLinks = 0;
        for (int fan = 0, slot = 0; fan < _starts.Length - 1; fan++)
        {
            _starts[fan] = kept;
            for (; slot < _starts[fan + 1]; slot++)
            {
                int friend = _friends[slot];
                if (friend == fan)
                {
                    selfLinks++;
                }
                else if (keptAt[friend] >= _starts[fan])
                {
                    _details?[keptAt[friend]] = _details[keptAt[friend]].Merge(_details[slot]);
                }
                else
                {
                    _details?[kept] = _details[slot];
                    keptAt[friend] = kept;
                    _friends[kept++] = friend;
                }
            }
        }

        _starts[^1] = kept;
        return selfLinks;
    }

    private (int[] Starts, int[] Fans) Reverse()
    {
        int[] starts = new int[_starts.Length], fans = new int[Count];
        foreach (int friend in _friends.AsSpan(0, Count))
        {
            starts[friend + 1]++;
        }

        Groups.SizesToStarts(starts);
        int[] next = [.. starts];
        for (int fan = 0; fan < starts.Length - 1; fan++)
        {
            foreach (int friend in FriendsOf(fan))
            {
                fans[next[friend]++] = fan;
            }
        }

        return (starts, fans);
    }

    private readonly record struct Link(int Fan, int Friend);
}
