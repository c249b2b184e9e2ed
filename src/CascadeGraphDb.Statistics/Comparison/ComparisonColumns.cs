using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.GroupDifference>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class ComparisonColumns
{
    public static Column<GroupDifference>[] All =>
    [
        Text("measure", row => row.Measure.Name, "A column of the stories table"),
        Text("first", row => row.First.Name, "One group"),
        Text("second", row => row.Second.Name, "The other"),
        Real("firstMean", row => row.FirstMean, "The measure's mean in the first group"),
        Real("secondMean", row => row.SecondMean, "Its mean in the second"),
        .. Of("raw", row => row.Raw, "The first mean less the second"),
        .. Of("matched", row => row.Matched, "The same among stories of like size"),
    ];

    private static Column<GroupDifference>[] Of(string kind, Func<GroupDifference, Difference?> of, string meaning) =>
    [
        Real($"{kind}Difference", row => of(row)?.Value, meaning),
        Real($"{kind}Low", row => of(row)?.Low, "The lower end of its interval, corrected for all the tests"),
        Real($"{kind}High", row => of(row)?.High, "The upper end"),
        Real($"{kind}PValue", row => of(row)?.PValue, "Its p-value, corrected likewise"),
        Flag($"{kind}Significant", row => of(row)?.IsSignificant is true, "The interval leaves out 0"),
    ];
}
