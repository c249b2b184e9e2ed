using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>The findings as tables, keyed as the result tables are. Each is declared beside its feature.</summary>
public static class InferenceTables
{
    /// <summary>A row for each story.</summary>
    public static Table<StoryRate> Transmission { get; } = new("transmission", StoryRateColumns.All);

    /// <summary>A row for each number of voting friends.</summary>
    public static Table<ExposurePoint> ExposureCurve { get; } = new("exposure", ExposureColumns.All);

    /// <summary>A row for each measure that the shuffle test sets beside its shuffled values.</summary>
    public static Table<ShuffledMeasure> Shuffled { get; } = new("shuffled", ShuffledColumns.All);

    /// <summary>A row for each story that was scored.</summary>
    public static Table<Anomaly> StoryAnomalies { get; } = new("story-anomalies", AnomalyColumns.Of(cascades: false));

    /// <summary>A row for each cascade that was scored.</summary>
    public static Table<Anomaly> CascadeAnomalies { get; } =
        new("cascade-anomalies", AnomalyColumns.Of(cascades: true));

    /// <summary>A row for each neighbour of a story.</summary>
    public static Table<Neighbour> SimilarStories { get; } =
        new("similar-stories", NeighbourColumns.Of(cascades: false));

    /// <summary>A row for each neighbour of a cascade.</summary>
    public static Table<Neighbour> SimilarCascades { get; } =
        new("similar-cascades", NeighbourColumns.Of(cascades: true));

    /// <summary>A row for each shape, with the first cascade that has it.</summary>
    public static Table<ShapeCount> Shapes { get; } = new("shapes", ShapeColumns.All);

    /// <summary>A row for each measure and each pair of groups.</summary>
    public static Table<GroupDifference> Comparison { get; } = new("comparison", ComparisonColumns.All);
}
