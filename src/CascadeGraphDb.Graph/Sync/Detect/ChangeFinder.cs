using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>The stories of a shard that a run will look at.</summary>
/// <param name="Changed">Those that it can write, in ordinal order of id.</param>
/// <param name="Refused">Those that cannot be written without harm.</param>
/// <param name="InShard">All that the run answers for, changed or not.</param>
/// <param name="WithoutId">The graph's stories whose id is missing, or is neither text nor an integer.</param>
internal sealed record FoundStories(List<StoryRef> Changed, List<StoryFailure> Refused, int InShard, int WithoutId);

/// <summary>
/// Finds, from marks and counts alone, the stories whose inputs may have changed, whoever changed them.
/// </summary>
internal sealed class ChangeFinder(Session session)
{
    public Task<long> CountLinksAsync(CancellationToken cancellation) => CountAsync("count-links", cancellation);

    public Task<long> CountLinkChangesAsync(CancellationToken cancellation) =>
        CountAsync("count-link-changes", cancellation);

    /// <summary>The voters whose count of friends is not the one recorded, as <c>[id, count]</c>.</summary>
    public async Task<Rows> FindRelinkedVotersAsync(CancellationToken cancellation) =>
        (await session.ScanAsync("sync/changes/find-relinked-voters", null, cancellation)).Found;

    /// <summary>
    /// Marks those voters' stories in every shard, and only then records the counts, so a crash loses nothing.
    /// </summary>
    public async Task MarkRelinkedStoriesAsync(ComputeCache? cache, CancellationToken cancellation)
    {
        Rows voters = await FindRelinkedVotersAsync(cancellation);
        var keys = voters.Select(row => row[0]!);
        if (voters.Count > 0 && await CountAsync("count-states", cancellation) > 0)
        {
            await session.RunAsync("sync/changes/note-link-change", null, cancellation);
            cache?.Drop(keys);
            await session.RunOverAsync("sync/changes/mark-stories-of-voters", keys, null, cancellation, cost: _ => 10);
        }
        else if (voters.Count > 0)
        {
            cache?.Friends.Clear();
        }

        await session.RunOverAsync("sync/changes/record-friend-counts", voters, null, cancellation);
    }

    /// <param name="options">The shard, and whether to list every story or to leave failed ones out.</param>
    /// <param name="settings">Stories computed with others count as changed. Null takes any.</param>
    /// <param name="cancellation">Stops the waiting.</param>
    public async Task<FoundStories> FindAsync(
        ComputeOptions options, ResultSettings? settings, CancellationToken cancellation)
    {
        bool isPart = options.Shard.Count > 1;
        var parameters = new Values
        {
            ["all"] = options.All || options.Verify,
            ["options"] = settings?.ToJson(),
            ["retry"] = !options.Poll,
            ["listed"] = isPart,
        };
        long all = await CountAsync("count-stories", cancellation);
        var (rows, seen) = await session.ScanAsync("sync/changes/find-changed-stories", parameters, cancellation);
        int withId = seen - rows.Count(row => Values.IdText(row[0]) is null);
        Rows own = [.. rows.Where(row => Values.IdText(row[0]) is { } id && options.Shard.Contains(id))];
        return Admit(own.Where(row => row.Count > 1), isPart ? own.Count : withId, (int)Math.Max(0, all - withId));
    }

    public async Task<List<string>> FindDeletedAsync(Shard shard, CancellationToken cancellation) =>
        [.. (await session.ScanAsync("sync/changes/find-deleted-stories", null, cancellation)).Found
            .Select(row => (string)row[0]!).Where(shard.Contains)];

    public async Task<FoundStories> FindNamedAsync(ComputeOptions options, CancellationToken cancellation)
    {
        string[] ids = [.. options.Stories.Distinct()];
        Rows rows = await session.RunOverAsync(
            "sync/changes/find-named-stories", ids.SelectMany(NodeKeys.Possible), null, cancellation);
        if (ids.Except(rows.Select(row => Values.IdText(row[0]))).FirstOrDefault() is { } missing)
        {
            throw new InputException($"The graph has no story with the id '{missing}'.");
        }

        if (Array.Find(ids, id => !options.Shard.Contains(id)) is { } foreign)
        {
            int count = options.Shard.Count;
            Shard home = Enumerable.Range(0, count).Select(index => new Shard(index, count))
                .First(shard => shard.Contains(foreign));
            throw new InputException(
                $"Story '{foreign}' is in shard {home}, not {options.Shard}. Name that one, or leave "
                + "ComputeOptions.Shard out.");
        }

        return Admit(rows.DistinctBy(row => row[0]), ids.Length, withoutId: 0);
    }

    /// <summary>A row has a story's key, its votes, and the names of its properties if it has no results.</summary>
    private FoundStories Admit(IEnumerable<IReadOnlyList<object?>> rows, int inShard, int withoutId)
    {
        var found = new FoundStories([], [], inShard, withoutId);
        HashSet<object?> results = [.. session.Mapping.Prefixed(OwnNames.StoryResults)];
        var byId = rows.GroupBy(row => Values.IdText(row[0])!).OrderBy(group => group.Key, StringComparer.Ordinal);
        foreach (var namesakes in byId)
        {
            IReadOnlyList<object?> row = namesakes.First();
            List<object?> clashes = [.. Values.List(row[2]).Where(results.Contains)];
            if (namesakes.Count() > 1)
            {
                found.Refused.Add(new(namesakes.Key, "Two stories have this id, one as text and one as an integer."));
            }
            else if (clashes.Count > 0)
            {
                var properties = clashes.Select(name => $"{session.Mapping.StoryLabel}.{name}");
                found.Refused.Add(new(namesakes.Key, ClashCheck.Message(properties)));
            }
            else
            {
                found.Changed.Add(new StoryRef(row[0]!, Values.Whole(row[1])));
            }
        }

        return found;
    }

    private async Task<long> CountAsync(string name, CancellationToken cancellation) =>
        await session.RunAsync($"sync/changes/{name}", null, cancellation) is [[long count]] ? count : 0;
}
