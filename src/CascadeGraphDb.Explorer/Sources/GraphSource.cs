using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>The stories of Neo4j or the embedded graph.</summary>
internal sealed class GraphSource(CascadeStore store) : IStorySource
{
    public CascadeStore Store => store;

    public Task<IReadOnlyList<StoryListing>> ListStoriesAsync(CancellationToken cancellation) =>
        store.ListStoriesAsync(cancellation);

    public Task<StoryStamp?> ReadStampAsync(string storyId, CancellationToken cancellation) =>
        store.ReadStampAsync(storyId, cancellation);

    public Task<(Network Network, CascadeOptions Options)> ReadStoryInputAsync(
        string storyId, CancellationToken cancellation) => store.ReadStoryInputAsync(storyId, cancellation);

    public Task<IReadOnlyList<UserVote>> ReadVotesOfAsync(string userId, CancellationToken cancellation) =>
        store.ReadVotesOfAsync(userId, cancellation);
}
