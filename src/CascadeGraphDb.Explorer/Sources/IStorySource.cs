using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>Where the stories come from. Any number of threads may ask.</summary>
internal interface IStorySource
{
    /// <summary>The graph, or null for a network in memory, which never changes.</summary>
    CascadeStore? Store { get; }

    Task<IReadOnlyList<StoryListing>> ListStoriesAsync(CancellationToken cancellation);

    /// <summary>Null if there is no such story.</summary>
    Task<StoryStamp?> ReadStampAsync(string storyId, CancellationToken cancellation);

    /// <summary>A network that holds the story, and the options of its results.</summary>
    Task<(Network Network, CascadeOptions Options)> ReadStoryInputAsync(string storyId, CancellationToken cancellation);

    Task<IReadOnlyList<UserVote>> ReadVotesOfAsync(string userId, CancellationToken cancellation);
}
