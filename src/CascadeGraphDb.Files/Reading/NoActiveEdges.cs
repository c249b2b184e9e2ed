using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Words the warning for a run that found no active edge, which mostly means misread input.</summary>
public static class NoActiveEdges
{
    private const string Opening = "There is no active edge, and so no cascade.";

    private const string Reversed = "the links run the wrong way (ReadOptions.ReverseLinks)";

    /// <summary>The warning, with the causes that the network and the options make likely.</summary>
    /// <param name="network">The network, or null where it is not at hand. Then the usual causes are named.</param>
    /// <param name="options">How it was analyzed.</param>
    public static string Warning(Network? network, CascadeOptions options)
    {
        List<string> causes = network is null
            ? ["there are neither fan links nor stated parents", "votes and links use different ids", Reversed,
                "a story's votes all have the same time"]
            : [.. CausesIn(network, options)];
        if (options.MaxDelay is not null && network?.Counts.Links != 0)
        {
            causes.Add("CascadeOptions.MaxDelay is too short");
        }

        if (options.RespectLinkDates && network?.Counts.Links != 0)
        {
            causes.Add("the links were made after the votes (CascadeOptions.RespectLinkDates)");
        }

        return $"{Opening} Likely {(causes.Count == 1 ? "cause" : "causes")}: {string.Join("; ", causes)}.";
    }

    private static IEnumerable<string> CausesIn(Network network, CascadeOptions options)
    {
        NetworkCounts counts = network.Counts;
        int[] shared = [.. Enumerable.Range(0, counts.Stories).Where(story => network.VotersOf(story).Length > 1)];
        if (shared is [])
        {
            yield return counts.Votes == 0
                ? "there are no votes"
                : "no story has two voters, as when the wrong column is taken for the story or the user";
            yield break;
        }

        if (network.HasStatedParents)
        {
            yield return options.ResolveParents(counts.Links > 0) == ParentUse.Ignore
                ? "the stated parents are ignored (CascadeOptions.Parents)"
                : "no stated parent is an earlier voter on the story, as when the column names posts and not users "
                    + "(ReadOptions.Columns post=NAME,parent-post=NAME)";
        }

        if (counts.Links == 0)
        {
            if (!network.HasStatedParents)
            {
                yield return "there are no fan links (InputFiles.Fans), and no vote names a parent that is in the "
                    + "files (ReadOptions.Columns parent=NAME, or post=NAME,parent-post=NAME)";
            }
        }
        else if (shared.All(story => network.TimesOf(story)[0] == network.TimesOf(story)[^1]))
        {
            yield return "a story's votes all have the same time, as when the wrong column is taken for the time";
        }
        else if (counts.VotersInFanGraph < 2 || 2L * counts.VotersInFanGraph < counts.Voters)
        {
            yield return $"only {Say.Number(counts.VotersInFanGraph)} of {Say.Count(counts.Voters, "voter")} are in "
                + "the fan graph, as when votes and links use different ids";
        }
        else
        {
            yield return Reversed;
            yield return "linked users never vote on one story at different times";
        }
    }
}
