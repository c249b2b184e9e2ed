using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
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
        string corrected = loaded.VotesCorrected + loaded.VotesRemoved > 0
            ? $" Votes corrected: {loaded.VotesCorrected:N0}. Votes removed: {loaded.VotesRemoved:N0}."
            : "";
        return $"Loaded {added} into {target}.{changed}{corrected}";
    }

    public static string Describe(ComputeSummary computed)
    {
        string nodes =
            $"{Words.Count(computed.Cascades, "cascade")} and {Words.Count(computed.Activations, "activation")}";
        return $"Stories: {computed.StoriesComputed:N0} computed, {computed.StoriesUnchanged:N0} unchanged"
            + (computed.StoriesDeleted > 0 ? $", {computed.StoriesDeleted:N0} deleted" : "")
            + (computed.Failures.Count > 0 ? $", {computed.Failures.Count:N0} failed" : "")
            + (computed.NodesWritten == computed.Cascades + computed.Activations
                ? $". Wrote {nodes}."
                : $". Of {nodes}, wrote the {computed.NodesWritten:N0} that differed.");
    }

    /// <param name="terminal">Where the warnings go.</param>
    /// <param name="computed">The compute.</param>
    /// <param name="loaded">The files of a sync, which may be only a part of the graph.</param>
    /// <param name="options">The options that were used.</param>
    public static void Warn(Terminal terminal, ComputeSummary computed, Network? loaded, CascadeOptions options)
    {
        // Reading the files has spoken of their parents, but knew nothing of links that only the graph has.
        bool toldOfParents = loaded is { HasStatedParents: true }
            && (loaded.Counts.Links > 0 || !computed.ParentsIgnored);
        foreach (string warning in computed.Warnings().Except([toldOfParents ? computed.ParentsWarning() ?? "" : ""]))
        {
            terminal.Say($"warning: {warning}");
        }

        if (computed.HasNoActiveEdge)
        {
            bool showsCause = loaded is { Counts: { Votes: > 0, Links: > 0 } } || toldOfParents;
            terminal.Say($"warning: {NoActiveEdges.Warning(showsCause ? loaded : null, options)}");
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
