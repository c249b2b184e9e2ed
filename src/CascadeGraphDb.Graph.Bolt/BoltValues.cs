using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using Neo4j.Driver;
using static System.FormattableString;

namespace CascadeGraphDb.Graph.Bolt;

/// <summary>Gives the driver's values the shapes that the Query API gives them, so callers see no difference.</summary>
internal static partial class BoltValues
{
    public static object? Plain(object? value) => value switch
    {
        null or bool or long or string => value,
        double real => double.IsFinite(real) ? value : real.ToString(CultureInfo.InvariantCulture),
        byte[] bytes => Convert.ToBase64String(bytes),
        INode node => new Dictionary<string, object?>
        {
            ["elementId"] = node.ElementId,
            ["labels"] = Plain(node.Labels),
            ["properties"] = Plain(node.Properties),
        },
        IRelationship edge => new Dictionary<string, object?>
        {
            ["elementId"] = edge.ElementId,
            ["startNodeElementId"] = edge.StartNodeElementId,
            ["endNodeElementId"] = edge.EndNodeElementId,
            ["type"] = edge.Type,
            ["properties"] = Plain(edge.Properties),
        },
        IPath path => Plain(path.Relationships.Zip(path.Nodes.Skip(1))
            .SelectMany(step => new object[] { step.First, step.Second }).Prepend(path.Start)),
        IEnumerable<KeyValuePair<string, object?>> map =>
            map.ToDictionary(entry => entry.Key, entry => Plain(entry.Value)),
        IEnumerable list => list.Cast<object?>().Select(Plain).ToList(),
        ZonedDateTime time => Trimmed(WithOffset(time)),
        Duration span => Iso(span),
        Point point => WellKnownText(point),
        _ => Trimmed(value.ToString() ?? ""),
    };

    public static GraphChanges ChangesOf(ICounters counters) => new()
    {
        NodesCreated = counters.NodesCreated,
        NodesDeleted = counters.NodesDeleted,
        RelationshipsCreated = counters.RelationshipsCreated,
        RelationshipsDeleted = counters.RelationshipsDeleted,
        PropertiesSet = counters.PropertiesSet,
        LabelsAdded = counters.LabelsAdded,
        LabelsRemoved = counters.LabelsRemoved,
        IndexesAdded = counters.IndexesAdded,
        IndexesRemoved = counters.IndexesRemoved,
        ConstraintsAdded = counters.ConstraintsAdded,
        ConstraintsRemoved = counters.ConstraintsRemoved,
    };

    // The offset stands in for the zone's name. Without this machine's rules for that zone, the instant is still known.
    private static string WithOffset(ZonedDateTime time)
    {
        if (time.UnknownZoneInfo)
        {
            time = new ZonedDateTime(time.UtcSeconds, time.Nanosecond, Zone.Of(0));
        }

        var local =
            new LocalDateTime(time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second, time.Nanosecond);
        return $"{local}{Zone.Of(time.OffsetSeconds)}";
    }

    private static string Iso(Duration span)
    {
        decimal seconds = span.Seconds + (span.Nanos / 1e9m);
        string date = Part(span.Months / 12, 'Y') + Part(span.Months % 12, 'M') + Part(span.Days, 'D');
        string time = Part(decimal.Truncate(seconds / 3600), 'H')
            + Part(decimal.Truncate(seconds % 3600 / 60), 'M')
            + Part(seconds % 60, 'S');
        return time is not "" ? $"P{date}T{time}" : date is not "" ? $"P{date}" : "PT0S";

        static string Part(decimal count, char unit) => count == 0 ? "" : Invariant($"{count:0.#########}{unit}");
    }

    private static string WellKnownText(Point point) => double.IsNaN(point.Z)
        ? Invariant($"SRID={point.SrId};POINT ({Real(point.X)} {Real(point.Y)})")
        : Invariant($"SRID={point.SrId};POINT Z ({Real(point.X)} {Real(point.Y)} {Real(point.Z)})");

    private static string Real(double value) => System.Text.Encoding.UTF8.GetString(CypherJson.Encode(value).Span);

    /// <summary>The driver writes every fraction of a second with nine digits.</summary>
    private static string Trimmed(string time) => TrailingZeros().Replace(time, "");

    [GeneratedRegex(@"(?<=\.[0-9]*[1-9])0+(?![0-9])")]
    private static partial Regex TrailingZeros();
}
