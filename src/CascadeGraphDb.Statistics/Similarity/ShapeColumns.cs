using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.ShapeCount>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class ShapeColumns
{
    public static Column<ShapeCount>[] All =>
    [
        Text("shape", shape => Cascade.ShapeName(shape.Example.Shape!.Value), "The hash of the shape"),
        Whole("cascades", shape => shape.Cascades, "The cascades that have it"),
        Real("share", shape => shape.Share, "Their share of all cascades"),
        Whole("size", shape => shape.Example.Size, "Its members"),
        Whole("diameter", shape => shape.Example.Diameter, "Its longest path"),
        .. Signature.KeyColumns<ShapeCount>(shape => shape.Example, cascades: true),
    ];
}
