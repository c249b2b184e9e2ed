namespace CascadeGraphDb.Graph;

internal static class PagedScans
{
    private const int BytesPerNode = 20;

    /// <summary>
    /// Text and numbers do not compare, so each kind of id is walked from its own start. The embedded engine compares
    /// them all the same, so statements also check the kind against <c>$isText</c>.
    /// </summary>
    private static readonly object[] Starts = ["", long.MinValue];

    /// <summary>
    /// Walks all nodes of a label in order of id, so that no statement's time grows with the graph. The statement looks
    /// at <c>$limit</c> nodes from the id <c>$from</c> on, and returns their count, their last id and a list of rows.
    /// </summary>
    public static async Task<(Rows Found, int Seen)> ScanAsync(
        this Session session, string name, Values? parameters, CancellationToken cancellation)
    {
        List<IReadOnlyList<object?>> rows = [];
        int total = 0, limit = Math.Max(100, session.BatchBytes / BytesPerNode);
        foreach (object start in Starts)
        {
            for (object? from = start; from is not null;)
            {
                var page = new Values(parameters) { ["from"] = from, ["isText"] = from is string, ["limit"] = limit };
                if (await session.RunAsync(name, page, cancellation) is not [[long seen, var last, var found]])
                {
                    break;
                }

                // The next page starts with this one's last node.
                rows.AddRange(Values.List(found).Select(Values.List));
                from = seen < limit || from.Equals(last) ? null : last;
                total += (int)seen - (from is null ? 0 : 1);
            }
        }

        return ([.. rows.DistinctBy(row => row[0])], total);
    }
}
