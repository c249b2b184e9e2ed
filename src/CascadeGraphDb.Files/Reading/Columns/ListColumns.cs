using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// Turns a list of ids in a cell into a row for each member. A list stands in brackets, or has commas, semicolons or
/// bars between its members under a plural header, or has the separator that the options name.
/// </summary>
internal static class ListColumns
{
    private const int RowsToSettle = 100;

    /// <summary>The sheet's rows with one member of this role's list in each, or null if it has no lists.</summary>
    public static Rows? Spread(Sheet sheet, Role role)
    {
        int column = sheet.Columns[role];
        if (column < 0)
        {
            return null;
        }

        string[] cells =
            [.. sheet.Peek(RowsToSettle).Select(row => row[column]).Where(cell => !NumberColumn.IsBlank(cell))];
        bool isBracketed = cells.Majority(IsBracketed) && cells.Any(cell => IsSurelyList(cell[1..^1]));
        char? separator = isBracketed ? null : SeparatorOf(sheet, role, cells);
        if (!isBracketed && separator is null)
        {
            return null;
        }

        sheet.Notes.Add($"Column {sheet.Columns.NameOf(role)} holds lists, and each member was read as a row.");
        int[] beside = [sheet.Columns[Role.Time], sheet.Columns[Role.Since], sheet.Columns[Role.Parent]];
        return sheet.Reshaped(row =>
        {
            string[] members = Members(row[column], separator);
            if (Array.Find(members, member => IsBracketed(member) && member.Contains('"')) is { } nested)
            {
                return [row with { Fault = $"{Say.Quote(nested)} is no id. Name a key in it, as in list.id" }];
            }

            // A list of times as long as the list of users has a time for each.
            var parallel = beside.Select(other => (Column: other, Members: Members(row[other], separator)))
                .Where(other => other.Members.Length == members.Length).ToArray();
            return members.Select((member, index) => parallel.Aggregate(
                row.With(column, member), (one, other) => one.With(other.Column, other.Members[index])));
        });
    }

    private static char? SeparatorOf(Sheet sheet, Role role, string[] cells)
    {
        string name = Role.Plain(sheet.Columns.NameOf(role));
        bool isPlural = name is not ("news" or "series" or "alias")
            and ([.., not ('s' or 'u'), 's'] or [.., 'l', 'i', 's', 't'] or "following");
        if (sheet.Options.ListSeparator is { } named)
        {
            return isPlural || cells.Any(cell => cell.Contains(named)) ? named : null;
        }

        // Names such as "Doe, Jo" have one comma each, and an address may have any mark.
        bool areNames = cells.Length > 3 && cells.All(cell => cell.Split(", ").Length == 2);
        return !isPlural || areNames || cells.Any(cell => cell.Contains("://", StringComparison.Ordinal)) ? null
            : ",;|".FirstOrDefault(mark => cells.Any(cell => cell.Contains(mark))) is > '\0' and var found ? found
            : cells.Any(cell => Cells.Words(cell) is [_, _, ..] words && words.All(Cells.IsDigits)) ? ' '
            : null;
    }

    private static bool IsBracketed(string cell) => cell is ['[', .., ']'] or ['{', .., '}'];

    /// <summary>An id may have brackets of its own, as [deleted] and a GUID do.</summary>
    private static bool IsSurelyList(string inner) =>
        inner == "" || inner.AsSpan().ContainsAny(',', '"', '\'') || Cells.Words(inner).All(Cells.IsNumber);

    private static string[] Members(string cell, char? separator)
    {
        if (!IsBracketed(cell))
        {
            return NumberColumn.IsBlank(cell) ? [] : separator is { } mark ? cell.Split(mark, Cells.Tidy) : [cell];
        }

        try
        {
            if (cell is ['[', ..] && cell.Contains('"'))
            {
                return [.. JsonElement.Parse(cell).Members("").Select(member => member.Text() ?? "")];
            }
        }
        catch (JsonException)
        {
            // Python, NumPy and PostgreSQL spell their lists almost as JSON does.
        }

        string[] members = cell[1..^1].Split(cell.Contains(',') ? ',' : ' ', Cells.Tidy);
        return Array.ConvertAll(members, member => member.Trim('"', '\''));
    }
}
