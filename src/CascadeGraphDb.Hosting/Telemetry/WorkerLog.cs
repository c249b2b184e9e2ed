using Microsoft.Extensions.Logging;
using static Microsoft.Extensions.Logging.LogLevel;

namespace CascadeGraphDb.Hosting;

/// <summary>The worker's events. The names of the methods and of their fields are what operators search for.</summary>
internal sealed partial class WorkerLog(ILogger logger)
{
    [LoggerMessage(Information, "Working on {Graph}, shard {Shard}, {Schedule}.")]
    public partial void WorkerStarted(string graph, string shard, string schedule);

    [LoggerMessage(Information, "Stopped.")]
    public partial void WorkerStopped();

    [LoggerMessage(Information, "The next run is at {At:u}.")]
    public partial void NextRun(DateTime at);

    [LoggerMessage(Information, "Starting a run.")]
    public partial void RunStarted();

    [LoggerMessage(
        Information,
        "Stories: {StoriesComputed} computed, {StoriesUnchanged} unchanged, {StoriesDeleted} deleted, in {Seconds} s.")]
    public partial void RunSucceeded(int storiesComputed, int storiesUnchanged, int storiesDeleted, double seconds);

    [LoggerMessage(Error, "The run failed after {Seconds} s: {Error}")]
    public partial void RunFailed(double seconds, string? error);

    [LoggerMessage(LogLevel.Warning, "The run was skipped: {Reason}")]
    public partial void RunSkipped(string? reason);

    [LoggerMessage(Information, "Loaded {File}: {VotesAdded} new votes and {LinksAdded} new links.")]
    public partial void FileLoaded(string file, long votesAdded, long linksAdded);

    [LoggerMessage(Information, "{File} is still being written, and is left for a later run.")]
    public partial void FileLeft(string file);

    [LoggerMessage(LogLevel.Warning, "Set {File} aside as {MovedTo}: {Reason}")]
    public partial void FileRejected(string file, string movedTo, string reason);

    [LoggerMessage(Information, "Deleted {Stories} stories with {Votes} votes, the last of each before {Before:u}.")]
    public partial void StoriesExpired(long stories, long votes, DateTime before);

    [LoggerMessage(Error, "A load failed, and the next run tries it again: {Error}")]
    public partial void LoadFailed(string error);

    [LoggerMessage(Error, "Story '{StoryId}' failed: {Error}")]
    public partial void StoryFailed(string storyId, string error);

    [LoggerMessage(
        LogLevel.Warning,
        "Stories that got their totals only: {Stories}. CascadeOptions.MaxPhiComponents allows more.")]
    public partial void VectorsOmitted(int stories);

    [LoggerMessage(Information, "{Message}")]
    public partial void Notice(string message);

    [LoggerMessage(LogLevel.Warning, "{Message}")]
    public partial void Warning(string message);

    [LoggerMessage(Error, "A fault in CascadeGraphDb itself. Please report it.")]
    public partial void Fault(Exception exception);
}
