using System.Globalization;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>The stories of a network that was read from files.</summary>
internal sealed class MemorySource(Network network, CascadeOptions options) : IStorySource
{
    public CascadeStore? Store => null;

    public async Task<IReadOnlyList<StoryListing>> ListStoriesAsync(CancellationToken cancellation) =>
        await Task.Run(() => network.AnalyzeAll(options, ListingOf, threads: null, cancellation), cancellation);

    public Task<StoryStamp?> ReadStampAsync(string storyId, CancellationToken cancellation) => Task.FromResult(
        network.FindStory(storyId) < 0 ? null : new StoryStamp(storyId, TitleOf(storyId), options.Alpha, ""));

    public Task<(Network Network, CascadeOptions Options)> ReadStoryInputAsync(
        string storyId, CancellationToken cancellation) => Task.FromResult((network, options));

    public Task<IReadOnlyList<UserVote>> ReadVotesOfAsync(string userId, CancellationToken cancellation)
    {
        int user = network.UserIds.TakeWhile(id => id != userId).Count();
        List<UserVote> votes = [];
        foreach (var (story, id) in network.StoryIds.Index())
        {
            if (network.VotersOf(story).IndexOf(user) is >= 0 and int place)
            {
                votes.Add(new UserVote(id, TitleOf(id), network.TimesOf(story)[place]));
            }
        }

        return Task.FromResult<IReadOnlyList<UserVote>>(votes);
    }

    private StoryListing ListingOf(StoryResult result) => new(result.Story.StoryId, TitleOf(result.Story.StoryId))
    {
        Votes = result.Story.Votes,
        FanVotes = result.Story.FanVotes,
        Cascades = result.Story.Cascades,
        LargestCascade = result.Story.LargestCascade,
        Diameter = result.Story.Diameter,
        Collisions = result.Story.Collisions,
        StructuralVirality = result.Story.Forest.StructuralVirality,
        Lifetime = result.Story.Lifetime,
    };

    private string? TitleOf(string storyId) =>
        (network.StoryProperties.GetValueOrDefault(storyId)?.GetValueOrDefault("title") as IConvertible)
            ?.ToString(CultureInfo.InvariantCulture);
}
