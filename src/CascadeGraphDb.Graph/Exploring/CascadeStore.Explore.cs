using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

public sealed partial class CascadeStore
{
    /// <summary>Every story with its main measures, in no set order.</summary>
    public async Task<IReadOnlyList<StoryListing>> ListStoriesAsync(CancellationToken cancellation = default) =>
    [
        .. from row in await _session.RunAsync("explore/list-stories", null, cancellation)
           let id = Values.IdText(row[0])
           where id is not null
           select new StoryListing(id, TitleOf(row[1]))
           {
               Votes = row[2] as long?,
               FanVotes = row[3] as long?,
               Cascades = row[4] as long?,
               LargestCascade = row[5] as long?,
               Diameter = row[6] as long?,
               Collisions = row[7] as long?,
               StructuralVirality = Values.Real(row[8]),
               Lifetime = Values.Real(row[9]),
           },
    ];

    /// <summary>The stamp of a story's results, which is cheap to poll. Null if there is no such story.</summary>
    public async Task<StoryStamp?> ReadStampAsync(string storyId, CancellationToken cancellation = default) =>
        await FindRowsAsync("explore/find-story", storyId, cancellation) is [var row, ..]
            ? new StoryStamp(storyId, TitleOf(row[1]), Values.Real(row[2]), $"{row[4]}/{row[3]}")
            : null;

    /// <summary>
    /// One story's votes and the links among its voters, with the options that the graph is computed with. The engine
    /// makes the story's results from these far sooner than they can be read. A story that is missing has no votes.
    /// </summary>
    public async Task<(Network Network, CascadeOptions Options)> ReadStoryInputAsync(
        string storyId, CancellationToken cancellation = default)
    {
        Rows found = await FindRowsAsync("explore/find-story", storyId, cancellation);
        using var puller = new NetworkPuller(_session);
        var story = new StoryRef(found is [var row, ..] ? row[0]! : storyId, Votes: 0);
        Network network = (await puller.PullAsync([story], cancellation)).Network;

        // A worker may have changed the options since this store was opened.
        ResultSettings? settings = (await GraphInfo.ReadAsync(_session, cancellation))?.Settings;
        return (network, settings is null ? new() : settings.ToOptions() with { Parents = settings.ParentsUsed });
    }

    /// <summary>A user's earliest vote on each story, in no set order.</summary>
    public async Task<IReadOnlyList<UserVote>> ReadVotesOfAsync(string userId, CancellationToken cancellation = default)
    {
        var times = StoredTimes.OfVotes(_session, remember: false);
        Rows rows = await FindRowsAsync("explore/votes-of-user", userId, cancellation);
        await times.SettleAsync(rows.Select(row => row[3]), cancellation);
        return
        [
            .. from row in rows
               let id = Values.IdText(row[1])
               let at = times.ReadOrNull(row[3])
               where id is not null && at is not null
               group new UserVote(id, TitleOf(row[2]), at.Value) by id into votes
               select votes.MinBy(vote => vote.At),
        ];
    }

    private static string? TitleOf(object? title) =>
        title is IConvertible plain ? plain.ToString(CultureInfo.InvariantCulture) : null;

    /// <summary>The embedded engine finds the text '007' equal to the integer 7, so ids are compared again.</summary>
    private async Task<Rows> FindRowsAsync(string statement, string id, CancellationToken cancellation) =>
    [
        .. (await _session.RunOverAsync(statement, NodeKeys.Possible(id), null, cancellation))
            .Where(row => Values.IdText(row[0]) == id),
    ];
}
