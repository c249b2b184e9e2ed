using System.Text.Json;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Merges relationships into the graph by their owner: a story for votes, a fan for links. It reads what an owner has
/// and creates the rest, because MERGE of a relationship costs twice a CREATE, and then checks the owner's count.
/// </summary>
/// <param name="session">The graph.</param>
/// <param name="ownerKeys">By owner number, its id in the graph.</param>
/// <param name="kind">"votes" or "links", which names the statements.</param>
/// <param name="times">Reads the times that the graph has on them.</param>
internal abstract class EdgeLoader(Session session, object[] ownerKeys, string kind, StoredTimes times)
{
    /// <summary>
    /// A count is off only if another writer came between the reading and the writing, which is rare.
    /// </summary>
    private const int MostPasses = 5;

    private readonly long[] _counts = new long[Enum.GetValues<EdgeEffect>().Length];

    protected StoredTimes Times => times;

    protected abstract string PullStatement { get; }

    public long CountOf(EdgeEffect effect) => _counts[(int)effect];

    public async Task LoadAsync(CancellationToken cancellation)
    {
        List<int> owners = [.. Enumerable.Range(0, ownerKeys.Length).Where(owner => EdgesOf(owner) > 0)];
        long total = owners.Sum(owner => (long)EdgesOf(owner)), done = 0;

        // One lane more than may write, so that a batch is ready whenever the database is.
        var lanes = new ParallelOptions
        {
            MaxDegreeOfParallelism = session.Options.Writers + 1,
            CancellationToken = cancellation,
        };
        await Parallel.ForEachAsync(owners.ChunkByCost(40_000, owner => EdgesOf(owner)), lanes, async (chunk, stop) =>
        {
            List<int> unsettled = chunk;
            for (int pass = 0; unsettled.Count > 0; pass++)
            {
                unsettled = pass < MostPasses ? await PassAsync(unsettled, pass == 0, stop) : throw new GraphException(
                    GraphFault.Rejected,
                    $"After loading, the graph does not have the expected number of {kind} "
                    + $"for '{ownerKeys[unsettled[0]]}'. "
                    + "Another program may be writing to it. Loading again is safe.");
            }

            session.Options.Progress?.Invoke($"Loading {kind}", Interlocked.Add(ref done, chunk.Sum(EdgesOf)), total);
        });
    }

    protected abstract int EdgesOf(int owner);

    protected abstract IEnumerable<object?> TimesIn(IReadOnlyList<object?> stored);

    /// <summary>Yields the indexes of the owner's edges that the graph lacks, and lists those that differ.</summary>
    protected abstract IEnumerable<int> Compare(int owner, IReadOnlyList<object?> stored, List<EdgeChange> changes);

    protected abstract void WriteItem(int owner, int edge, Utf8JsonWriter writer);

    /// <summary>Returns the owners whose count did not come out as expected.</summary>
    private async Task<List<int>> PassAsync(List<int> owners, bool first, CancellationToken cancellation)
    {
        // Counting comes first, so that whatever lands after it trips the guard.
        Dictionary<object, int> before = await CountAsync(owners, cancellation);
        List<object> known = [.. before.Where(owner => owner.Value > 0).Select(owner => owner.Key)];
        var stored = (await session.RunOverAsync(PullStatement, known, null, cancellation))
            .ToDictionary(row => row[0]!);
        await times.SettleAsync(stored.Values.SelectMany(TimesIn), cancellation);

        using var batches = new GuardedBatches(session, $"sync/load/add-{kind}");
        Dictionary<int, int> added = [];
        List<EdgeChange> changes = [];
        foreach (int owner in owners)
        {
            object key = ownerKeys[owner];
            batches.StartOwner(key, before.GetValueOrDefault(key));
            IEnumerable<int> missing = stored.TryGetValue(key, out var row)
                ? Compare(owner, row, changes)
                : Enumerable.Range(0, EdgesOf(owner));
            foreach (int edge in missing)
            {
                added[owner] = added.GetValueOrDefault(owner) + 1;
                WriteItem(owner, edge, batches.Writer);
                await batches.EndItemAsync(cancellation);
            }
        }

        await batches.FlushAsync(cancellation);

        // The first pass finds everything that the graph lacks.
        Interlocked.Add(ref _counts[(int)EdgeEffect.Added], first ? added.Values.Sum() : 0);
        Dictionary<object, int> after = await CountAsync(added.Keys, cancellation);
        List<int> unsettled = [];
        foreach (var (owner, count) in added)
        {
            // A right count alone proves nothing where the guard tripped: another writer may have added as many.
            int grown = after.GetValueOrDefault(ownerKeys[owner]) - before.GetValueOrDefault(ownerKeys[owner]);
            if (grown != count || batches.Skipped.Contains(ownerKeys[owner]))
            {
                unsettled.Add(owner);
            }
        }

        // Last, since a removal changes the count.
        await ApplyAsync(changes, cancellation);
        return unsettled;
    }

    private async Task ApplyAsync(List<EdgeChange> changes, CancellationToken cancellation)
    {
        foreach (var rows in changes.GroupBy(change => change.Statement, change => change.Row))
        {
            await session.RunOverAsync($"sync/load/{rows.Key}", rows, null, cancellation, cost: _ => 4);
        }

        changes.ForEach(change => Interlocked.Increment(ref _counts[(int)change.Effect]));
    }

    private async Task<Dictionary<object, int>> CountAsync(IEnumerable<int> owners, CancellationToken cancellation)
    {
        var keys = owners.Select(owner => ownerKeys[owner]);
        Rows counts = await session.RunOverAsync($"sync/load/count-{kind}", keys, null, cancellation);
        return counts.DistinctBy(row => row[0]).ToDictionary(row => row[0]!, row => Values.Whole(row[1]));
    }
}
