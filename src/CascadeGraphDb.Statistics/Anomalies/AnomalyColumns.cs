using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.Anomaly>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class AnomalyColumns
{
    public static Column<Anomaly>[] Of(bool cascades) =>
    [
        .. Signature.KeyColumns<Anomaly>(anomaly => anomaly.Signature, cascades),
        Real("anomalyScore", anomaly => anomaly.Score, "How far it lies from others of its size"),
        Text("anomalyReason", anomaly => anomaly.Reason, "The measure that is furthest out"),
        Real("percentile", anomaly => anomaly.Percentile, "The percentage of those scored that score lower"),
        Flag("flagged", anomaly => anomaly.Flagged, "It stands out enough to be worth a look"),
    ];
}
