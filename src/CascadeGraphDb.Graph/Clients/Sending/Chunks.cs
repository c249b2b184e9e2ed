namespace CascadeGraphDb.Graph;

internal static class Chunks
{
    /// <summary>Cuts a sequence into runs that cost at most so much. An item that costs more goes alone.</summary>
    public static IEnumerable<List<T>> ChunkByCost<T>(this IEnumerable<T> items, long most, Func<T, long> cost)
    {
        List<T> chunk = [];
        long total = 0;
        foreach (T item in items)
        {
            if (chunk.Count > 0 && total + cost(item) > most)
            {
                yield return chunk;
                (chunk, total) = ([], 0);
            }

            chunk.Add(item);
            total += cost(item);
        }

        if (chunk.Count > 0)
        {
            yield return chunk;
        }
    }
}
