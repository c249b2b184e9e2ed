namespace CascadeGraphDb.Engine;

/// <summary>The parents that a network's votes name, by whether they can be used and why not.</summary>
/// <param name="Usable">Another voter on the story who voted no later, outside any cycle.</param>
/// <param name="Absent">A user with no vote on the story.</param>
/// <param name="Later">A user who voted after the vote that names them.</param>
/// <param name="Self">The voter.</param>
/// <param name="OnCycle">One of several tied voters who name each other in a ring.</param>
public sealed record ParentCounts(int Usable, int Absent, int Later, int Self, int OnCycle)
{
    /// <summary>The parents that cannot be used, whatever the cause.</summary>
    public int Unusable => Absent + Later + Self + OnCycle;

    /// <summary>The votes that name a parent, repeats aside.</summary>
    public int Stated => Usable + Unusable;
}

/// <summary>Decides which stated parents are usable. No option has a say in that.</summary>
internal sealed class StatedParents
{
    /// <summary>By story and vote, the index of the usable parent's vote, or -1.</summary>
    private readonly int[][] _usable;

    public StatedParents(VoteTable votes, string[] userIds)
    {
        _usable = new int[votes.HasParents ? votes.Stories : 0][];
        int usable = 0, absent = 0, later = 0, self = 0, onCycle = 0;
        for (int story = 0; story < _usable.Length; story++)
        {
            ReadOnlySpan<int> voters = votes.VotersOf(story);
            ReadOnlySpan<long> times = votes.TimesOf(story);
            var voteOf = new Dictionary<string, int>(voters.Length);
            foreach (int voter in voters)
            {
                voteOf.Add(userIds[voter], voteOf.Count);
            }

            int[] parents = _usable[story] = new int[voters.Length];
            Array.Fill(parents, -1);
            for (int vote = 0; vote < parents.Length; vote++)
            {
                if (votes.ParentOf(story, vote) is not { } id)
                {
                    continue;
                }

                if (!voteOf.TryGetValue(id, out int parent))
                {
                    absent++;
                }
                else if (parent == vote)
                {
                    self++;
                }
                else if (times[parent] > times[vote])
                {
                    later++;
                }
                else
                {
                    parents[vote] = parent;
                    usable++;
                }
            }

            onCycle += TiedEdges.DropCycles(parents);
        }

        Counts = new ParentCounts(usable - onCycle, absent, later, self, onCycle);
    }

    public ParentCounts Counts { get; }

    /// <summary>For each of a story's votes, the index of its usable parent's vote, or -1.</summary>
    public ReadOnlySpan<int> UsableIn(int story) => _usable[story];
}
