namespace CascadeGraphDb.Graph;

/// <summary>
/// Deletes input in bounded batches. A node goes last, so whatever is cut off is found again by the same request.
/// </summary>
internal sealed class InputRemover(Session session)
{
    private const int UsersAtOnce = 100;

    /// <summary>Deleting a relationship costs more than sending one.</summary>
    private int EdgesAtOnce => Math.Max(1, session.BatchItems / 4);

    public async Task RemoveUsersAsync(Removal removal, IReadOnlyList<string> ids, CancellationToken cancellation)
    {
        await session.RunOverAsync(
            "sync/forget/clear-parents", removal.WithParents, new() { ["names"] = ids }, cancellation, cost: _ => 400);
        int done = 0;
        foreach (object[] users in removal.Users.Chunk(UsersAtOnce))
        {
            var which = new Values { ["rows"] = users };
            await session.RunToEndAsync("sync/forget/delete-votes-of-users", EdgesAtOnce, which, cancellation);
            await session.RunToEndAsync("sync/forget/delete-edges-of-users", EdgesAtOnce, which, cancellation);
            await session.RunAsync("sync/forget/delete-users", which, cancellation);
            session.Options.Progress?.Invoke("Removing users", done += users.Length, removal.Users.Count);
        }
    }

    /// <summary>Returns the stories that were spared, because a vote came in after they were found to be old.</summary>
    public async Task<List<StoryRef>> RemoveStoriesAsync(
        List<(StoryRef Story, bool IsExpired)> stories, CancellationToken cancellation)
    {
        int done = 0;
        foreach (var batch in stories.ChunkByCost(EdgesAtOnce, found => found.Story.Votes + 1))
        {
            List<Values> rows = [];
            foreach (var (story, isExpired) in batch)
            {
                int? guard = await TrimAsync(story, isExpired ? story.Votes : null, cancellation);
                rows.Add(new Values { ["id"] = story.Key, ["votes"] = guard });
            }

            await session.RunOverAsync("sync/forget/delete-stories", rows, null, cancellation);
            session.Options.Progress?.Invoke("Removing stories", done += batch.Count, stories.Count);
        }

        // Asked apart from the deleting, whose reply may be lost.
        var keys = stories.Select(found => found.Story.Key);
        Rows remaining = await session.RunOverAsync("sync/forget/survey-stories", keys, null, cancellation);
        HashSet<object?> spared = [.. remaining.Select(row => row[0])];
        return [.. stories.Select(found => found.Story).Where(story => spared.Contains(story.Key))];
    }

    /// <summary>Returns the guard that still holds. Once a story has lost votes, no new one spares it.</summary>
    private async Task<int?> TrimAsync(StoryRef story, int? guard, CancellationToken cancellation)
    {
        for (int limit = EdgesAtOnce, left = story.Votes; left > limit; guard = null)
        {
            var batch = new Values { ["id"] = story.Key, ["votes"] = guard, ["limit"] = limit };
            await session.RunAsync("sync/forget/trim-story", batch, cancellation);
            Rows counted = await session.RunOverAsync("sync/load/count-votes", [story.Key], null, cancellation);
            (int before, left) = (left, counted is [[_, var votes], ..] ? Values.Whole(votes) : 0);
            if (left >= before)
            {
                break;
            }
        }

        return guard;
    }
}
