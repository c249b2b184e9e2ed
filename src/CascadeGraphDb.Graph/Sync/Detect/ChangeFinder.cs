using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A story that a run will look at.</summary>
/// <param name="Story">The story.</param>
/// <param name="Clashes">Properties of its own that results would overwrite.</param>
internal sealed record Candidate(StoryRef Story, IReadOnlyList<object?> Clashes);

/// <summary>
/// Finds, from marks and counts alone, the stories whose inputs may have changed, whoever changed them.
/// </summary>
internal sealed class ChangeFinder(Session session)
{
    /// <summary>The voters whose count of friends is not the one recorded, as <c>[id, count]</c>.</summary>
    public async Task<Rows> FindRelinkedVotersAsync(CancellationToken cancellation) =>
        [.. (await session.RunAsync("sync/changes/find-relinked-voters", null, cancellation))
            .Where(row => row[0] is not null)];

    /// <summary>
    /// Marks those voters' stories in every shard, and only then records the counts, so a crash loses nothing.
    /// </summary>
    public async Task MarkRelinkedStoriesAsync(CancellationToken cancellation)
    {
        Rows voters = await FindRelinkedVotersAsync(cancellation);
        if (voters.Count > 0 && await session.CountAsync("sync/changes/count-states", null, cancellation) > 0)
        {
            await session.RunOverAsync(
                "sync/changes/mark-stories-of-voters", voters.Select(row => row[0]), null, cancellation, cost: _ => 10);
        }

        await session.RunOverAsync("sync/changes/record-friend-counts", voters, null, cancellation);
    }

    /// <summary>In ordinal order of id, with a count of those that have no id.</summary>
    /// <param name="all">Whether to list every story.</param>
    /// <param name="settings">Stories computed with others count as changed. Null takes any.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public async Task<(List<Candidate> Stories, int WithoutId)> FindAsync(
        bool all, ResultSettings? settings, CancellationToken cancellation)
    {
        var parameters = new Values
        {
            ["all"] = all,
            ["options"] = settings?.ToJson(),
            ["names"] = session.Mapping.Prefixed(OwnNames.StoryResults),
        };
        Rows rows = await session.RunAsync("sync/changes/find-changed-stories", parameters, cancellation);
        return (CandidatesOf(rows), rows.Count(row => Values.IdText(row[0]) is null));
    }

    public async Task<List<string>> FindDeletedAsync(Shard shard, CancellationToken cancellation) =>
        [.. (await session.RunAsync("sync/changes/find-deleted-stories", null, cancellation))
            .Select(row => (string)row[0]!).Where(shard.Contains).Distinct()];

    public async Task<int> CountStoriesAsync(Shard shard, CancellationToken cancellation) => shard.Count == 1
        ? await session.CountAsync("sync/changes/count-stories", null, cancellation)
        : (await session.RunAsync("sync/changes/list-story-ids", null, cancellation))
            .Count(row => Values.IdText(row[0]) is { } id && shard.Contains(id));

    /// <summary>The stories with these ids.</summary>
    public async Task<List<Candidate>> FindNamedAsync(IReadOnlyList<string> ids, CancellationToken cancellation)
    {
        Rows rows = await session.RunOverAsync(
            "sync/changes/find-named-stories",
            ids.Distinct().SelectMany(NodeKeys.Possible),
            new Values { ["names"] = session.Mapping.Prefixed(OwnNames.StoryResults) },
            cancellation);
        List<Candidate> stories = CandidatesOf(rows);
        return ids.Except(stories.Select(candidate => candidate.Story.Id)).FirstOrDefault() is { } missing
            ? throw new InputException($"The graph has no story with the id '{missing}'.")
            : stories;
    }

    private static List<Candidate> CandidatesOf(Rows rows) =>
    [
        .. rows.Where(row => Values.IdText(row[0]) is not null)
            .DistinctBy(row => row[0])
            .Select(row => new Candidate(new StoryRef(row[0]!, Values.Whole(row[1])), Values.List(row[2])))
            .OrderBy(candidate => candidate.Story.Id, StringComparer.Ordinal),
    ];
}
