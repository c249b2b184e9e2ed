using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Reads results back in replies of a bounded size, each story from one publishing though a worker is running.
/// </summary>
internal sealed class ResultReader(Session session, StoredColumns columns)
{
    /// <summary>In phi components, where a node counts as ten.</summary>
    private const int ReplyWeight = 150_000;
    private const int MostTries = 5;

    /// <summary>In ordinal order of id.</summary>
    public async IAsyncEnumerable<StoredStory> ReadAsync(
        IReadOnlyCollection<string>? only, [EnumeratorCancellation] CancellationToken cancellation)
    {
        Rows rows = only is null
            ? await session.RunAsync("sync/read/list-stories", null, cancellation)
            : await session.RunOverAsync("sync/read/list-named-stories", only.Distinct(), null, cancellation);
        List<(string Id, long Weight)> listed =
        [
            .. rows.Select(row => (Id: (string)row[0]!, Weight: (row[1] as long? ?? 0) + 20))
                .OrderBy(story => story.Id, StringComparer.Ordinal),
        ];
        int done = 0;
        foreach (var chunk in listed.ChunkByCost(ReplyWeight, story => story.Weight))
        {
            long pages = 1 + (chunk[0].Weight / ReplyWeight);
            string[] ids = [.. chunk.Select(story => story.Id)];
            foreach (StoredStory story in await ReadWholeAsync(ids, pages, cancellation))
            {
                yield return story;
            }

            session.Options.Progress?.Invoke("Reading results", done += chunk.Count, listed.Count);
        }
    }

    private async Task<IEnumerable<StoredStory>> ReadWholeAsync(
        string[] ids, long pages, CancellationToken cancellation)
    {
        Rows before = await AskAsync("stories");
        for (int tries = 0; tries < MostTries; tries++)
        {
            var stories = before.ToDictionary(
                row => (string)row[0]!,
                row => new StoredStory((string)row[0]!, Values.Map(row[2]), columns));
            foreach (var row in await AskAsync("cascades"))
            {
                stories.GetValueOrDefault((string)row[0]!)?.AddCascade(Values.Map(row[1]));
            }

            for (long page = 0; page < pages; page++)
            {
                foreach (var row in await AskAsync("activations", new() { ["page"] = page, ["pages"] = pages }))
                {
                    stories.GetValueOrDefault((string)row[0]!)?.AddActivation(Values.Map(row[1]));
                }
            }

            Rows after = await AskAsync("stories");
            if (before.Select(row => (row[0], row[1])).ToHashSet().SetEquals(after.Select(row => (row[0], row[1]))))
            {
                StoredStory[] whole = [.. stories.Values.OrderBy(story => story.StoryId, StringComparer.Ordinal)];
                Array.ForEach(whole, story => story.Sort());
                return whole;
            }

            before = after;
        }

        throw new GraphException(
            GraphFault.Rejected,
            $"The results near story '{ids[0]}' were rewritten {MostTries} times while being read.");

        Task<Rows> AskAsync(string what, Values? parameters = null) =>
            session.RunOverAsync($"sync/read/{what}", ids, parameters, cancellation);
    }
}
