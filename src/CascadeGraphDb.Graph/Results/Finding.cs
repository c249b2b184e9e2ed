using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>A value that depends on the whole network, and so is stored on request, not by a compute.</summary>
/// <param name="Column">Its column in the table that holds it.</param>
/// <param name="Property">Its name in the graph.</param>
/// <param name="OnCascades">Whether cascades have it as well as stories.</param>
/// <param name="Type">What it holds.</param>
internal sealed record Finding(
    string Column, string Property, bool OnCascades = false, ColumnType Type = ColumnType.Real)
{
    public static IReadOnlyList<Finding> All { get; } =
    [
        new("transmissionRate", "transmissionRate"),
        new("transmissionRateLow", "transmissionRateLow"),
        new("transmissionRateHigh", "transmissionRateHigh"),
        new("anomalyScore", "anomalyScore", OnCascades: true),
        new("anomalyReason", "anomalyReason", OnCascades: true, ColumnType.Text),

        // A user's stories may well have a percentile or a flag of their own.
        new("percentile", "anomalyPercentile", OnCascades: true),
        new("flagged", "anomalyFlagged", OnCascades: true, ColumnType.Flag),
    ];
}
