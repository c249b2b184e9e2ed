using System.Buffers;

namespace CascadeGraphDb.Engine;

/// <summary>Each story's voters by time and then by id, with each user's earliest vote only.</summary>
internal sealed class VoteTable
{
    private readonly int[] _starts;
    private readonly int[] _voters;
    private readonly long[] _times;

    /// <summary>The stated parent of each vote, or null where no vote has one.</summary>
    private readonly string?[]? _parents;

    /// <summary>Takes over votes that are grouped by story, and puts each group in order.</summary>
    private VoteTable(int[] starts, int[] voters, long[] times, string?[]? parents, string[] userIds)
    {
        (_starts, _voters, _times, _parents) = (starts, voters, times, parents);
        Comparison<int> byId = (left, right) => string.CompareOrdinal(userIds[left], userIds[right]);
        int[] lastStoryPlusOne = new int[userIds.Length];
        var earliest = new (int StoryPlusOne, long At, string? Parent)[parents is null ? 0 : userIds.Length];
        int kept = 0;
        for (int story = 0, slot = 0; story < Stories; story++)
        {
            for (int vote = slot; parents is not null && vote < starts[story + 1]; vote++)
            {
                ref var known = ref earliest[voters[vote]];
                if (known.StoryPlusOne <= story || Precedes((times[vote], parents[vote]), (known.At, known.Parent)))
                {
                    known = (story + 1, times[vote], parents[vote]);
                }
            }

            Sort(times.Group(starts, story), voters.Group(starts, story), byId);
            for (starts[story] = kept; slot < starts[story + 1]; slot++)
            {
                if (lastStoryPlusOne[voters[slot]] != story + 1)
                {
                    lastStoryPlusOne[voters[slot]] = story + 1;
                    parents?[kept] = earliest[voters[slot]].Parent;
                    (voters[kept], times[kept]) = (voters[slot], times[slot]);
                    kept++;
                }
            }
        }

        starts[^1] = kept;
    }

    public int Count => _starts[^1];

    public int Stories => _starts.Length - 1;

    public bool HasParents => _parents is not null;

    public static VoteTable From(VoteLog votes, int[] storyNumbers)
    {
        int[] starts = new int[storyNumbers.Length + 1];
        for (int chunk = 0; chunk < votes.Rows.ChunkCount; chunk++)
        {
            foreach (var row in votes.Rows.Chunk(chunk))
            {
                starts[storyNumbers[row.Story] + 1]++;
            }
        }

        Groups.SizesToStarts(starts);
        var (voters, times) = (new int[votes.Count], new long[votes.Count]);
        string?[]? parents = votes.Parents.Count > 0 ? new string?[votes.Count] : null;
        int[] next = [.. starts];
        for (int chunk = 0, vote = 0; chunk < votes.Rows.ChunkCount; chunk++)
        {
            ReadOnlySpan<VoteLog.Row> rows = votes.Rows.Chunk(chunk);
            ReadOnlySpan<int> users = votes.Voters.Numbers.Chunk(chunk);
            for (int row = 0; row < rows.Length; row++, vote++)
            {
                int slot = next[storyNumbers[rows[row].Story]]++;
                (voters[slot], times[slot]) = (users[row], rows[row].At);
                parents?[slot] = vote < votes.Parents.Count ? votes.Parents[vote] : null;
            }
        }

        return new VoteTable(starts, voters, times, parents, votes.Users.ToArray());
    }

    /// <summary>Of a user's votes the earliest counts: on a tie, that with no parent or the smallest.</summary>
    public static bool Precedes((long At, string? Parent) one, (long At, string? Parent) other) =>
        one.At != other.At ? one.At < other.At : string.CompareOrdinal(one.Parent, other.Parent) < 0;

    public ReadOnlySpan<int> VotersOf(int story) => _voters.Group(_starts, story);

    public ReadOnlySpan<long> TimesOf(int story) => _times.Group(_starts, story);

    public string? ParentOf(int story, int vote) => _parents?.Group(_starts, story)[vote];

    public VoteTable Subset(int[] stories, Func<int, int, bool>? keep, string[] userIds)
    {
        int[] starts = new int[stories.Length + 1];
        List<int> slots = [];
        foreach (var (number, story) in stories.Index())
        {
            slots.AddRange(Enumerable.Range(_starts[story], VotersOf(story).Length)
                .Where(slot => keep?.Invoke(story, slot - _starts[story]) ?? true));
            starts[number + 1] = slots.Count;
        }

        return new VoteTable(starts, Pick(_voters), Pick(_times), _parents is null ? null : Pick(_parents), userIds);

        T[] Pick<T>(T[] all) => [.. slots.Select(slot => all[slot])];
    }

    public VoteTable Retimed(int[] stories, SpanAction<long, int> change, string[] userIds)
    {
        int[] starts = [0, .. stories.Select(story => VotersOf(story).Length)];
        Groups.SizesToStarts(starts);
        var (voters, times) = (new int[starts[^1]], new long[starts[^1]]);
        foreach (var (number, story) in stories.Index())
        {
            VotersOf(story).CopyTo(voters.Group(starts, number));
            TimesOf(story).CopyTo(times.Group(starts, number));
            change(times.Group(starts, number), story);
        }

        return new VoteTable(starts, voters, times, parents: null, userIds);
    }

    private static void Sort(Span<long> times, Span<int> voters, Comparison<int> byId)
    {
        for (int vote = 1; vote < times.Length; vote++)
        {
            if (times[vote] < times[vote - 1])
            {
                times.Sort(voters);
                break;
            }
        }

        for (int start = 0, end; start < times.Length; start = end)
        {
            if ((end = Groups.EndOfTie(times, start)) - start > 1)
            {
                voters[start..end].Sort(byId);
            }
        }
    }
}
