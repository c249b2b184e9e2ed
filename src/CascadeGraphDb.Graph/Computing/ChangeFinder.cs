using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A story that a run will look at.</summary>
/// <param name="Story">The story.</param>
/// <param name="Clashes">Properties of its own that results would overwrite.</param>
internal sealed record Candidate(StoryRef Story, IReadOnlyList<object?> Clashes);

/// <summary>Finds, from marks and counts alone, the stories whose inputs may have changed, whoever changed them.</summary>
internal sealed class ChangeFinder(Session session)
{
    /// <summary>The voters whose count of friends is not the one recorded, as <c>[id, count]</c>.</summary>
    public async Task<Rows> FindRelinkedVotersAsync(CancellationToken cancellation) =>
        [.. (await session.RunAsync("sync/changes/find-relinked-voters", null, cancellation).ConfigureAwait(false))
            .Where(row => row[0] is not null)];

    /// <summary>Marks those voters' stories in every shard, and only then records the counts, so a crash loses nothing.</summary>
    public async Task MarkRelinkedStoriesAsync(CancellationToken cancellation)
    {
        Rows voters = await FindRelinkedVotersAsync(cancellation).ConfigureAwait(false);
        if (voters.Count > 0 && await session.CountAsync("sync/changes/count-states", null, cancellation).ConfigureAwait(false) > 0)
        {
            await session.RunOverAsync(
                "sync/changes/mark-stories-of-voters", voters.Select(row => row[0]), null, cancellation, cost: _ => 10).ConfigureAwait(false);
        }

        await session.RunOverAsync("sync/changes/record-friend-counts", voters, null, cancellation).ConfigureAwait(false);
    }

    /// <summary>In ordinal order of id, with a count of those that have no id.</summary>
    /// <param name="all">Whether to list every story.</param>
    /// <param name="settings">Stories computed with others count as changed. Null takes any.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public async Task<(List<Candidate> Stories, int WithoutId)> FindAsync(bool all, ResultSettings? settings, CancellationToken cancellation)
    {
        var parameters = new Values
        {
            ["all"] = all,
            ["options"] = settings?.ToJson(),
            ["names"] = session.Mapping.Prefixed(OwnNames.StoryResults),
        };
        Rows rows = await session.RunAsync("sync/changes/find-changed-stories", parameters, cancellation).ConfigureAwait(false);
        List<Candidate> stories =
        [
            .. rows.Where(row => Values.IdText(row[0]) is not null)
                .Select(row => new Candidate(new StoryRef(row[0]!, Values.Whole(row[1])), Values.List(row[2])))
                .DistinctBy(candidate => candidate.Story.Key)
                .OrderBy(candidate => candidate.Story.Id, StringComparer.Ordinal),
        ];
        return (stories, rows.Count(row => Values.IdText(row[0]) is null));
    }

    public async Task<List<string>> FindDeletedAsync(Shard shard, CancellationToken cancellation) =>
        [.. (await session.RunAsync("sync/changes/find-deleted-stories", null, cancellation).ConfigureAwait(false))
            .Select(row => (string)row[0]!).Where(shard.Contains).Distinct()];

    public async Task<int> CountStoriesAsync(Shard shard, CancellationToken cancellation) => shard.Count == 1
        ? await session.CountAsync("sync/changes/count-stories", null, cancellation).ConfigureAwait(false)
        : (await session.RunAsync("sync/changes/list-story-ids", null, cancellation).ConfigureAwait(false))
            .Count(row => Values.IdText(row[0]) is { } id && shard.Contains(id));

    /// <summary>The stories with these ids.</summary>
    public async Task<List<Candidate>> FindNamedAsync(IReadOnlyList<string> ids, CancellationToken cancellation)
    {
        Rows rows = await session.RunOverAsync(
            "sync/changes/find-named-stories",
            ids.Distinct().SelectMany(NodeKeys.Possible),
            new Values { ["names"] = session.Mapping.Prefixed(OwnNames.StoryResults) },
            cancellation).ConfigureAwait(false);
        List<Candidate> stories = [.. rows.Select(row => new Candidate(new StoryRef(row[0]!, Values.Whole(row[1])), Values.List(row[2])))];
        return ids.Except(stories.Select(candidate => candidate.Story.Id)).FirstOrDefault() is { } missing
            ? throw new InputException($"The graph has no story with the id '{missing}'.")
            : stories;
    }
}
