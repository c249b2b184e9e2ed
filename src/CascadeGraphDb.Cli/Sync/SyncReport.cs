using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>What a load and a compute did, in words.</summary>
internal static class SyncReport
{
    public static string Describe(LoadSummary loaded, GraphTarget target)
    {
        var (votesAdded, votesMoved, linksAdded, linksUpdated) = loaded;
        string added = $"{Words.Count(votesAdded, "new vote")} and {Words.Count(linksAdded, "new link")}";
        string changed = votesMoved + linksUpdated > 0
            ? $" Votes moved earlier: {votesMoved:N0}. Links updated: {linksUpdated:N0}."
            : "";
        return $"Loaded {added} into {target}.{changed}";
    }

    public static string Describe(ComputeSummary computed) =>
        $"Stories: {computed.StoriesComputed:N0} computed, {computed.StoriesUnchanged:N0} unchanged"
        + (computed.StoriesDeleted > 0 ? $", {computed.StoriesDeleted:N0} deleted" : "")
        + (computed.Failures.Count > 0 ? $", {computed.Failures.Count:N0} failed" : "")
        + $". Wrote {Words.Count(computed.Cascades, "cascade")} and {Words.Count(computed.Activations, "activation")}.";

    public static void Warn(Terminal terminal, ComputeSummary computed)
    {
        foreach (string ignored in computed.Ignored.Describe())
        {
            terminal.Say($"warning: Passed over {ignored}.");
        }

        if (computed.StoriesWithVectorsOmitted > 0)
        {
            terminal.Say($"warning: Stories that got their totals only: {computed.StoriesWithVectorsOmitted}. "
                + "--max-phi-components allows more.");
        }

        if (computed is { StoriesComputed: 0, StoriesUnchanged: 0, StoriesDeleted: 0, Failures: [] })
        {
            terminal.Say(
                "warning: No stories were found. In a graph with its own names, give --story-label and the like.");
        }

        foreach (StoryFailure failure in computed.Failures)
        {
            terminal.Say($"error: Story '{failure.StoryId}' failed: {failure.Error}");
        }
    }
}
