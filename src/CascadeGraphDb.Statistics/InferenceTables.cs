using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Cell;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Estimates, anomalies, neighbours and shapes as tables, keyed as the result tables are.</summary>
public static class InferenceTables
{
    /// <summary>A row for each story.</summary>
    public static Table<StoryRate> Transmission { get; } = new(
        "transmission",
        [
            new("storyId", ColumnType.Text),
            new("transmissionRate", ColumnType.Real),
            new("transmissionRateLow", ColumnType.Real),
            new("transmissionRateHigh", ColumnType.Real),
            new("exposures", ColumnType.Whole),
            new("fanVotes", ColumnType.Whole),
        ],
        (story, sink) => sink.Add(
        [
            OfText(story.StoryId),
            OfReal(story.Rate?.Value),
            OfReal(story.Rate?.Low),
            OfReal(story.Rate?.High),
            OfWhole(story.Exposures),
            OfWhole(story.FanVotes),
        ]));

    /// <summary>A row for each number of voting friends.</summary>
    public static Table<ExposurePoint> ExposureCurve { get; } = new(
        "exposure",
        [
            new("friends", ColumnType.Whole),
            new("exposed", ColumnType.Whole),
            new("votes", ColumnType.Whole),
            new("chance", ColumnType.Real),
            new("chanceLow", ColumnType.Real),
            new("chanceHigh", ColumnType.Real),
        ],
        (point, sink) => sink.Add(
        [
            OfWhole(point.Friends),
            OfWhole(point.Exposed),
            OfWhole(point.Votes),
            OfReal(point.Chance.Value),
            OfReal(point.Chance.Low),
            OfReal(point.Chance.High),
        ]));

    /// <summary>A row for each story that was scored.</summary>
    public static Table<Anomaly> StoryAnomalies { get; } = AnomalyTable("story-anomalies", keys: 1);

    /// <summary>A row for each cascade that was scored.</summary>
    public static Table<Anomaly> CascadeAnomalies { get; } = AnomalyTable("cascade-anomalies", keys: 2);

    /// <summary>A row for each neighbour of a story.</summary>
    public static Table<Neighbour> SimilarStories { get; } = NeighbourTable("similar-stories", keys: 1);

    /// <summary>A row for each neighbour of a cascade.</summary>
    public static Table<Neighbour> SimilarCascades { get; } = NeighbourTable("similar-cascades", keys: 2);

    /// <summary>A row for each shape, with the first cascade that has it.</summary>
    public static Table<ShapeCount> Shapes { get; } = new(
        "shapes",
        [
            new("shape", ColumnType.Text),
            new("cascades", ColumnType.Whole),
            new("share", ColumnType.Real),
            new("size", ColumnType.Whole),
            new("diameter", ColumnType.Whole),
            .. KeyColumns(2),
        ],
        (shape, sink) => sink.Add(
        [
            OfText(Cascade.ShapeName(shape.Example.Shape!.Value)),
            OfWhole(shape.Cascades),
            OfReal(shape.Share),
            OfWhole(shape.Example.Size),
            OfWhole(shape.Example.Diameter),
            .. Keys(shape.Example, 2),
        ]));

    private static Table<Anomaly> AnomalyTable(string name, int keys) => new(
        name,
        [.. KeyColumns(keys), new("anomalyScore", ColumnType.Real), new("anomalyReason", ColumnType.Text)],
        (anomaly, sink) => sink.Add([.. Keys(anomaly.Signature, keys), OfReal(anomaly.Score), OfText(anomaly.Reason)]));

    private static Table<Neighbour> NeighbourTable(string name, int keys) => new(
        name,
        [
            .. KeyColumns(keys),
            new("distance", ColumnType.Real),
            new("size", ColumnType.Whole),
            new("diameter", ColumnType.Whole),
            new("spread", ColumnType.Whole),
            new("branching", ColumnType.Real),
            new("chaining", ColumnType.Real),
            new("community", ColumnType.Real),
        ],
        (neighbour, sink) => sink.Add(
        [
            .. Keys(neighbour.Signature, keys),
            OfReal(neighbour.Distance),
            OfWhole(neighbour.Signature.Size),
            OfWhole(neighbour.Signature.Diameter),
            OfWhole(neighbour.Signature.Spread),
            OfReal(neighbour.Signature.Growth.Branching),
            OfReal(neighbour.Signature.Growth.Chaining),
            OfReal(neighbour.Signature.Growth.Community),
        ]));

    private static IEnumerable<Column> KeyColumns(int keys) => ResultTables.Cascades.Columns.Take(keys);

    private static Cell[] Keys(Signature signature, int keys) =>
        keys == 1 ? [OfText(signature.StoryId)] : [OfText(signature.StoryId), OfText(signature.SeedId)];
}
