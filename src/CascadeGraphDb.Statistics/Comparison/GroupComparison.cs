using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Whether groups of stories spread differently. Most measures grow with a story's size, so each is compared twice:
/// as it is, and among stories with about as many votes, as Juul and Ugander propose.
/// </summary>
public sealed class GroupComparison
{
    /// <summary>The numbers in the stories table, less a setting and two whose logarithm stands for them.</summary>
    private static readonly Column[] Measures = [.. ResultTables.Stories.Columns
        .Where(column => column.Type is ColumnType.Whole or ColumnType.Real)
        .Where(column => column.Name is not ("alpha" or "totalPaths" or "totalPathLength"))];

    /// <summary>Compares each pair of groups in every measure that varies among their stories.</summary>
    /// <param name="grouping">Which story is in which group.</param>
    /// <param name="stories">The totals of the network's stories.</param>
    public GroupComparison(Grouping grouping, IReadOnlyList<StorySummary> stories)
    {
        var byValue = stories.ToLookup(story => grouping.ValueOf(story.StoryId));
        Property = grouping.Property;
        Groups = [.. grouping.Values.Select(value => new StoryGroup(value, [.. byValue[value]]))];
        LeftOut = stories.Count - Groups.Sum(group => group.Stories.Count);
        Readings[] readings = [.. Groups.Select(group => new Readings(group))];
        var tests = (
            from first in readings.Index()
            from second in readings.Skip(first.Index + 1)
            from measure in Measures
            let both = first.Item.Of(measure, isFirst: true).Concat(second.Of(measure, isFirst: false)).ToArray()
            where both.Any(story => story.Value != both[0].Value)
            let raw = Contrast.Raw(both)
            where raw is not null
            select (measure, First: first.Item.Group, Second: second.Group, both, raw)).ToList();
        Differences = [.. tests.Select(test => new GroupDifference(
            test.measure,
            test.First,
            test.Second,
            test.both.Where(story => story.IsFirst).Average(story => story.Value),
            test.both.Where(story => !story.IsFirst).Average(story => story.Value),
            test.both.Select(story => story.Value).StandardDeviation(),
            test.raw.Among(tests.Count),
            Contrast.Matched(test.both)?.Among(tests.Count)))];
    }

    /// <summary>The property that makes the groups.</summary>
    public string Property { get; }

    /// <summary>The groups.</summary>
    public IReadOnlyList<StoryGroup> Groups { get; }

    /// <summary>How many stories are in none of them.</summary>
    public int LeftOut { get; }

    /// <summary>By pair of groups, and then by measure. Their number is that of the tests corrected for.</summary>
    public IReadOnlyList<GroupDifference> Differences { get; }

    /// <summary>The finding for each pair of groups, in plain words.</summary>
    public IEnumerable<string> Verdicts() => Differences.Count == 0
        ? ["The stories are alike in every measure."]
        : Differences.GroupBy(row => (First: row.First.Name, Second: row.Second.Name), (pair, rows) =>
        {
            var (raw, matched) = (Found(rows, row => row.Raw), Found(rows, row => row.Matched));
            string finding = rows.All(row => row.Matched is null)
                ? $"{raw}. Too few of them are alike in size to be matched"
                : raw == matched ? $"{raw}, whether or not they are matched by size"
                : $"as they are, {raw}. At matched sizes, {matched}";
            return $"'{pair.First}' against '{pair.Second}': {finding}.";
        });

    private static string Found(IEnumerable<GroupDifference> rows, Func<GroupDifference, Difference?> of) =>
        rows.Where(row => of(row)?.IsSignificant is true)
            .GroupBy(row => of(row)!.Value > 0 ? "higher" : "lower", row => row.Measure.Name)
            .Select(side => $"{side.Key} in {string.Join(", ", side)}")
            .ToList() is [_, ..] sides
            ? $"the first is {string.Join(", and ", sides)}"
            : "no measure differs by more than chance";

    /// <summary>A group's rows of the stories table.</summary>
    private sealed class Readings : IRowSink
    {
        private readonly List<Cell[]> _rows = [];

        public Readings(StoryGroup group) => ResultTables.Stories.WriteAll((Group = group).Stories, this);

        public StoryGroup Group { get; }

        public void Add(ReadOnlySpan<Cell> row) => _rows.Add(row.ToArray());

        public IEnumerable<Reading> Of(Column measure, bool isFirst)
        {
            int column = ResultTables.Stories.IndexOf(measure.Name);
            return _rows.Zip(Group.Stories, (row, story) => (Cell: row[column], story.Votes))
                .Where(one => !one.Cell.IsEmpty)
                .Select(one => new Reading(
                    measure.Type == ColumnType.Whole ? one.Cell.Whole : one.Cell.Real, one.Votes, isFirst));
        }
    }
}
