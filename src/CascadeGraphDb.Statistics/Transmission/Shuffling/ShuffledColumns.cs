using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.ShuffledMeasure>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class ShuffledColumns
{
    public static Column<ShuffledMeasure>[] All =>
    [
        Text("measure", measure => measure.Name, "What is measured"),
        Real("real", measure => measure.Real, "Its value in the data"),
        Real("shuffled", measure => measure.Shuffled, "Its mean over the shuffled copies"),
        Real("shuffledLow", measure => measure.Lowest, "Its lowest value among them"),
        Real("shuffledHigh", measure => measure.Highest, "Its highest"),
    ];
}
