using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>A story's results at one alpha.</summary>
/// <param name="Stamp">The version of the story that they are of.</param>
/// <param name="UsualAlpha">The alpha that it is shown with unless another is asked for.</param>
/// <param name="Result">What the engine found.</param>
/// <param name="Start">The instant of its first vote.</param>
internal sealed record OpenStory(StoryStamp Stamp, double UsualAlpha, StoryResult Result, long Start);

/// <summary>
/// Runs the engine on a story's input, which gives what a graph stores and also every active edge and any other alpha.
/// The stories opened last are kept until their stamps change.
/// </summary>
internal sealed class OpenStories(
    IStorySource source, Func<CascadeOptions, CascadeOptions> adjust, CancellationToken stopping)
{
    private readonly Recent<StoryStamp, (Network Network, CascadeOptions Options)> _inputs = new(capacity: 4);

    /// <summary>A result can take gigabytes, so few are kept.</summary>
    private readonly Recent<(StoryStamp Stamp, double? Alpha), OpenStory> _results = new(capacity: 2);

    public async Task<StoryStamp> StampAsync(string id) =>
        await source.ReadStampAsync(id, stopping) ?? throw new NotFoundException($"There is no story '{id}'.");

    public async Task<OpenStory> GetAsync(string id, double? alpha)
    {
        StoryStamp stamp = await StampAsync(id);
        return await _results.GetAsync((stamp, alpha), async () =>
        {
            var (network, stored) = await _inputs.GetAsync(stamp, () => source.ReadStoryInputAsync(id, stopping));
            CascadeOptions usual = adjust(stored with { Alpha = stamp.Alpha ?? stored.Alpha });
            int story = network.FindStory(id);
            StoryResult result = new CascadeAnalyzer(network, usual with { Alpha = alpha ?? usual.Alpha })
                .Analyze(story);
            return new OpenStory(stamp, usual.Alpha, result, network.TimesOf(story) is [var first, ..] ? first : 0);
        });
    }
}
