using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Finds the stories whose last vote is older than a time.</summary>
internal static class OldStories
{
    public static async Task<List<StoryRef>> ListAllAsync(Session session, CancellationToken cancellation) =>
        [.. (await session.ScanAsync("sync/forget/list-stories", null, cancellation)).Found
            .Where(row => Values.IdText(row[0]) is not null)
            .Select(row => new StoryRef(row[0]!, Values.Whole(row[1])))];

    /// <summary>A story with no vote whose time can be read has no age, and stays.</summary>
    public static async Task<List<StoryRef>> FindAsync(
        Session session, List<StoryRef> stories, DateTimeOffset before, CancellationToken cancellation)
    {
        long cut = Instant.From(before);
        HashSet<object?> unclear = [.. (await session.RunOverAsync(
            "sync/forget/pass-recent-stories",
            stories.Select(story => story.Key),
            new() { ["cutAt"] = Instant.Format(cut) },
            cancellation,
            cost: index => 1 + (stories[index].Votes / 10))).Select(row => row[0])];

        StoredTimes times = StoredTimes.OfVotes(session, remember: false);
        List<StoryRef> old = [];
        foreach (List<StoryRef> group in StoryRef.InGroups(stories.Where(story => unclear.Contains(story.Key))))
        {
            Rows rows = await session.RunOverAsync(
                "sync/forget/read-vote-times", group.Select(story => story.Key), null, cancellation);
            await times.SettleAsync(rows.SelectMany(row => Values.List(row[2])), cancellation);
            old.AddRange(rows.Where(row => IsOld(Values.List(row[2])))
                .Select(row => new StoryRef(row[0]!, Values.Whole(row[1]))));
        }

        return [.. old.DistinctBy(story => story.Key)];

        // A number in another unit than the rest may be the story's last vote.
        bool IsOld(IReadOnlyList<object?> stored) => stored.Max(time =>
            times.ReadOrNull(time) ?? (StoredTimes.NumberOf(time) is null ? null : long.MaxValue)) < cut;
    }
}
