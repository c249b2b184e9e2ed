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

    /// <summary>The counts of no votes.</summary>
    public static ParentCounts None { get; } = new(0, 0, 0, 0, 0);

    /// <summary>These counts and another's together.</summary>
    public ParentCounts Plus(ParentCounts other) => new(
        Usable + other.Usable, Absent + other.Absent, Later + other.Later, Self + other.Self, OnCycle + other.OnCycle);
}

/// <summary>Which of one story's stated parents are usable. No option has a say in that.</summary>
/// <param name="Usable">For each vote, the index of its usable parent's vote, or -1.</param>
/// <param name="Counts">The parents by cause.</param>
internal sealed record StatedParents(int[] Usable, ParentCounts Counts)
{
    public static StatedParents Of(Network network, int story)
    {
        ReadOnlySpan<int> voters = network.VotersOf(story);
        ReadOnlySpan<long> times = network.TimesOf(story);
        var voteOf = new Dictionary<string, int>(voters.Length);
        foreach (int voter in voters)
        {
            voteOf.Add(network.UserIdArray[voter], voteOf.Count);
        }

        int[] parents = new int[voters.Length];
        Array.Fill(parents, -1);
        int usable = 0, absent = 0, later = 0, self = 0;
        for (int vote = 0; vote < parents.Length; vote++)
        {
            if (network.StatedParentOf(story, vote) is not { } id)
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

        int onCycle = TiedEdges.DropCycles(parents);
        return new(parents, new(usable - onCycle, absent, later, self, onCycle));
    }
}
