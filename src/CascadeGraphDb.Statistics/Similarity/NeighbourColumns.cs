using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.Neighbour>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class NeighbourColumns
{
    public static Column<Neighbour>[] Of(bool cascades) =>
    [
        .. Signature.KeyColumns<Neighbour>(other => other.Signature, cascades),
        Real("distance", other => other.Distance, "How unlike the target it is, in standard deviations"),
        Whole("size", other => other.Signature.Size, "Its members"),
        Whole("diameter", other => other.Signature.Diameter, "Its longest path"),
        Whole("spread", other => other.Signature.Spread, "Its largest out-degree"),
        Real("branching", other => other.Signature.Growth.Branching, "The share of steps at which it branched"),
        Real("chaining", other => other.Signature.Growth.Chaining, "The share at which it grew as a chain"),
        Real("community", other => other.Signature.Growth.Community, "The share at which it grew as a community"),
    ];
}
