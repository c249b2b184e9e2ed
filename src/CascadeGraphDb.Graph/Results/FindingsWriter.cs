using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>Stores findings that depend on the whole network, and so are no part of a story's own results.</summary>
internal static class FindingsWriter
{
    public static async Task<int> WriteAsync<T>(
        Session session, Table<T> table, IEnumerable<T> items, CancellationToken cancellation)
    {
        var rows = new RowList();
        table.WriteAll(items, rows);
        var (story, seed) = (table.IndexOf("storyId"), table.IndexOf("seedId"));
        string prefix = seed < 0 ? session.Mapping.Prefix : "";
        var findings = Finding.All.Where(finding => seed < 0 || finding.OnCascades)
            .Select(finding => (Name: prefix + finding.Property, Column: table.IndexOf(finding.Column)))
            .Where(finding => finding.Column >= 0)
            .ToList();
        string statement = seed < 0 ? "sync/findings/store-on-stories" : "sync/findings/store-on-cascades";
        Rows counts = await session.RunOverAsync(statement, rows.Select(RowOf), null, cancellation, cost: _ => 5);
        return counts.Sum(count => Values.Whole(count[0]));

        Values RowOf(Cell[] row) => new()
        {
            ["storyId"] = row[story].Text,
            ["seedId"] = seed < 0 ? null : row[seed].Text,
            ["properties"] = new Values(findings.ToDictionary(
                finding => finding.Name,
                finding => ValueOf(row[finding.Column], table.Columns[finding.Column].Type))),
        };
    }

    private static object? ValueOf(Cell cell, ColumnType type) => type switch
    {
        _ when cell.IsEmpty => null,
        ColumnType.Text => cell.Text,
        ColumnType.Flag => cell.Flag,
        _ => cell.Real,
    };
}
