using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>The conditions of <see cref="ReadOptions.Where"/> that apply to one table.</summary>
internal sealed class RowFilter
{
    private const string ForLinks = "fans:";

    private readonly List<(string Name, int Column, string[] Values)> _conditions = [];

    /// <summary>Takes the conditions on columns that the table has, less those that the votes have had.</summary>
    public RowFilter(Sheet sheet, IReadOnlySet<string> used)
    {
        foreach (var condition in sheet.Options.Where.GroupBy(pair => pair.Key, pair => pair.Value))
        {
            bool isForLinks = condition.Key.StartsWith(ForLinks, StringComparison.Ordinal);
            string name = isForLinks ? condition.Key[ForLinks.Length..] : condition.Key;
            int column = int.TryParse(name, out int number) && number > 0 ? number - 1 : sheet.Columns.IndexOf(name);
            bool isMeant = isForLinks ? sheet.Kind == FileKind.Fans : !used.Contains(name);
            if (isMeant && (column >= 0 || HasKey(sheet, name)))
            {
                _conditions.Add((name, column, [.. condition]));
                Keys.Add(condition.Key);
            }
        }
    }

    /// <summary>The options' names for the columns that it looks at.</summary>
    public List<string> Keys { get; } = [];

    public string Description => string.Join(
        " and ", _conditions.Select(condition => $"{condition.Name}={string.Join(" or ", condition.Values)}"));

    public bool Needs(int column) => _conditions.Exists(condition => condition.Column == column);

    public bool Keeps(Rows rows)
    {
        foreach (var (name, column, values) in _conditions)
        {
            string cell = rows.Copied?.Json.Text(name) ?? rows[column].ToString();
            if (!values.Contains(cell))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Any record of votes may be the first to have a key, so a long file is taken to have it.</summary>
    private static bool HasKey(Sheet sheet, string name)
    {
        Row[] rows = sheet.Part.IsJson ? sheet.Peek(TableLayout.RowsForRareKey) : [];
        return rows.Any(row => row.Json.At(name).ValueKind != JsonValueKind.Undefined)
            || (sheet.Kind == FileKind.Votes && sheet.Part.IsJson
                && (sheet.IsLive || rows.Length == TableLayout.RowsForRareKey));
    }
}
