namespace CascadeGraphDb.Engine;

/// <summary>
/// Each story's voters in activation order: by time, then by id, with each user's earliest vote only.
/// </summary>
internal sealed class VoteTable
{
    private readonly int[] _starts;
    private readonly int[] _voters;
    private readonly long[] _times;

    public VoteTable(VoteLog votes, int[] storyNumbers, string[] userIds)
    {
        _starts = new int[storyNumbers.Length + 1];
        for (int chunk = 0; chunk < votes.Rows.ChunkCount; chunk++)
        {
            foreach (var row in votes.Rows.Chunk(chunk))
            {
                _starts[storyNumbers[row.Story] + 1]++;
            }
        }

        Groups.SizesToStarts(_starts);
        _voters = new int[votes.Count];
        _times = new long[votes.Count];
        int[] next = [.. _starts];
        for (int chunk = 0; chunk < votes.Rows.ChunkCount; chunk++)
        {
            ReadOnlySpan<VoteLog.Row> rows = votes.Rows.Chunk(chunk);
            ReadOnlySpan<int> voters = votes.Voters.Numbers.Chunk(chunk);
            for (int row = 0; row < rows.Length; row++)
            {
                int slot = next[storyNumbers[rows[row].Story]]++;
                (_voters[slot], _times[slot]) = (voters[row], rows[row].At);
            }
        }

        Comparison<int> byId = (left, right) => string.CompareOrdinal(userIds[left], userIds[right]);
        for (int story = 0; story < storyNumbers.Length; story++)
        {
            Sort(_times.Group(_starts, story), _voters.Group(_starts, story), byId);
        }

        DropRepeats(votes.Users.Count);
    }

    public int Count => _starts[^1];

    public ReadOnlySpan<int> VotersOf(int story) => _voters.Group(_starts, story);

    public ReadOnlySpan<long> TimesOf(int story) => _times.Group(_starts, story);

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

        for (int start = 0, end = 1; start < times.Length; start = end++)
        {
            while (end < times.Length && times[end] == times[start])
            {
                end++;
            }

            if (end - start > 1)
            {
                voters[start..end].Sort(byId);
            }
        }
    }

    private void DropRepeats(int voterCount)
    {
        int[] lastStoryPlusOne = new int[voterCount];
        int kept = 0;
        for (int story = 0, slot = 0; story < _starts.Length - 1; story++)
        {
            _starts[story] = kept;
            for (; slot < _starts[story + 1]; slot++)
            {
                if (lastStoryPlusOne[_voters[slot]] != story + 1)
                {
                    lastStoryPlusOne[_voters[slot]] = story + 1;
                    (_voters[kept], _times[kept]) = (_voters[slot], _times[slot]);
                    kept++;
                }
            }
        }

        _starts[^1] = kept;
    }
}
