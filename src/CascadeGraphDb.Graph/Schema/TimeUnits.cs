namespace CascadeGraphDb.Graph;

/// <summary>Finds the unit of times that are numbers: the one that the graph has stored, or that of a sample.</summary>
/// <param name="session">The graph.</param>
/// <param name="edges">"votes" or "links".</param>
/// <param name="remember">Whether the graph may be told the unit.</param>
internal sealed class TimeUnits(Session session, string edges, bool remember)
{
    /// <summary>Fewer numbers than this may all be slips, so their unit serves for one run only.</summary>
    private const int FewestToRemember = 3;

    public static string NameOf(GraphTimeUnit unit) => unit.ToString().ToLowerInvariant();

    /// <summary>The unit in which a number is a date from 1973 to 5138, or else seconds.</summary>
    public static GraphTimeUnit Likely(decimal number) => Math.Abs(number) switch
    {
        < 1e11m => GraphTimeUnit.Seconds,
        < 1e14m => GraphTimeUnit.Milliseconds,
        < 1e17m => GraphTimeUnit.Microseconds,
        _ => GraphTimeUnit.Nanoseconds,
    };

    /// <summary>The likely units of those values that are numbers. Zero is the same time in any.</summary>
    public static IEnumerable<GraphTimeUnit> Of(IEnumerable<object?> values) =>
        values.Select(StoredTimes.NumberOf).OfType<decimal>().Where(number => number != 0).Select(Likely);

    /// <summary>Auto if the graph has no such numbers.</summary>
    public async Task<GraphTimeUnit> FindAsync(CancellationToken cancellation)
    {
        if (UnitIn(await session.RunAsync("schema/time-units/read", null, cancellation)) is { } stored)
        {
            return stored;
        }

        Rows sample = await session.RunAsync($"schema/time-units/sample-{edges}", null, cancellation);
        var (commonest, count) = Of(sample.Select(row => row[0])).DefaultIfEmpty()
            .CountBy(unit => unit).MaxBy(unit => (unit.Value, unit.Key));
        var units = new Values { ["votes"] = null, ["links"] = null, [edges] = NameOf(commonest) };
        return remember && count >= FewestToRemember
            ? UnitIn(await session.RunAsync("schema/time-units/store", units, cancellation)) ?? commonest
            : commonest;
    }

    private GraphTimeUnit? UnitIn(Rows info) =>
        info is [var units] && Enum.TryParse(units[edges == "votes" ? 0 : 1] as string, true, out GraphTimeUnit unit)
            ? unit
            : null;
}
