using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.StoryRate>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class StoryRateColumns
{
    public static Column<StoryRate>[] All =>
    [
        Text("storyId", story => story.StoryId, "The story"),
        Real("transmissionRate", story => story.Rate?.Value, "The chance that an exposure leads to a vote"),
        Real("transmissionRateLow", story => story.Rate?.Low, "The lower end of its 95% interval"),
        Real("transmissionRateHigh", story => story.Rate?.High, "The upper end"),
        Whole("exposures", story => story.Exposures, "The times that a vote was shown to a fan who had not voted"),
        Whole("fanVotes", story => story.FanVotes, "The voters with a friend who voted earlier"),
    ];
}
