using System.Text.Json.Nodes;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>What a removal did, in words and as JSON.</summary>
internal static class ForgetReport
{
    public static string[] Describe(ForgetSummary summary, ForgetOptions options, GraphTarget target)
    {
        string counts = $"{Words.Count(summary.Users, "user")}, {Words.Count(summary.Stories, "story", "stories")}, "
            + $"{Words.Count(summary.Votes, "vote")} and {Words.Count(summary.Links, "link")} from {target}"
            + (summary.Parents > 0 ? $", and the stated parent of {Words.Count(summary.Parents, "vote")}" : "");
        if (options.DryRun)
        {
            string touched = Words.Count(summary.StoriesTouched, "story", "stories");
            return [$"Would remove {counts}, and recompute {touched}. Nothing was changed."];
        }

        string?[] lines =
        [
            $"Removed {counts}.",
            summary.Computed is { } computed ? SyncReport.Describe(computed) : null,
            options.Users.Count > 0 ? "Later loads pass over a forgotten user, until forget --undo --user ID." : null,
            options.Users.Count > 0 && !summary.Purged
                ? "The server's store files, transaction logs and backups may hold deleted data until they are renewed."
                : null,
        ];
        return [.. lines.OfType<string>()];
    }

    public static JsonNode ToJson(ForgetSummary summary, ForgetOptions options) => Json.From(new
    {
        options.DryRun,
        summary.Users,
        summary.Stories,
        summary.Votes,
        summary.Links,
        summary.Parents,
        summary.StoriesTouched,
        StoriesComputed = summary.Computed?.StoriesComputed ?? 0,
        Failures = summary.Computed?.Failures ?? [],
        summary.UnknownUsers,
        summary.UnknownStories,
        summary.Purged,
    });

    /// <summary>An unknown id is no error, since a run that finishes an earlier one finds it gone.</summary>
    public static void Warn(Terminal terminal, ForgetSummary summary)
    {
        var unknown = summary.UnknownUsers.Select(id => $"user with the id '{id}'")
            .Concat(summary.UnknownStories.Select(id => $"story with the id '{id}'"));
        foreach (string what in unknown)
        {
            terminal.Say($"warning: The graph has no {what}.");
        }

        foreach (StoryFailure failure in summary.Computed?.Failures ?? [])
        {
            terminal.Say($"error: Story '{failure.StoryId}' failed: {failure.Error}");
        }
    }
}
