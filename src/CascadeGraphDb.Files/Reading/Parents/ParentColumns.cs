namespace CascadeGraphDb.Files;

/// <summary>Reads what a vote says of where it came from: a user, or a post.</summary>
internal static class ParentColumns
{
    private const int RowsToSettle = 1000;

    /// <summary>
    /// A column called just "parent" or "parent_id" may name users or posts. Its first values tell which: it names
    /// those that more of them are found among, in the same story.
    /// </summary>
    public static void Settle(Sheet sheet)
    {
        ColumnMap columns = sheet.Columns;
        if (!columns.ParentMayBePost)
        {
            return;
        }

        Row[] rows = [.. sheet.Rows.Ahead().Take(sheet.IsLive ? 0 : RowsToSettle)];
        int lead = Found(Role.Post) - Found(Role.User);
        columns.SettleParent(isPost: lead > 0 || (lead == 0 && Role.Plain(columns.NameOf(Role.Parent)) != "parent"));

        int Found(Role role)
        {
            HashSet<(string, string)> known = [.. rows.Select(row => (row[columns[Role.Story]], row[columns[role]]))];
            return rows.Count(row => row[columns[Role.Parent]] is { Length: > 0 } parent
                && ((role == Role.Post && parent is ['t', '1' or '3', '_', ..])
                    || known.Contains((row[columns[Role.Story]], $"{Like(row[columns[role]], parent)}"))));
        }
    }

    /// <summary>The id in one role's column that refers to another's. Empty where it names nothing.</summary>
    public static ReadOnlySpan<char> Reference(this Sheet sheet, Role role, Role target) =>
        sheet.Columns[role] < 0 || NumberColumn.IsBlank(sheet[role]) ? [] : Like(sheet[target], sheet[role]);

    /// <summary>pandas saves whole numbers as 12.0 in a column that has gaps, as a column of parents does.</summary>
    private static ReadOnlySpan<char> Like(ReadOnlySpan<char> own, ReadOnlySpan<char> id) =>
        id is [_, .., '.', '0'] && own is not [.., '.', _] && !id[..^2].ContainsAnyExceptInRange('0', '9')
            ? id[..^2]
            : id;
}
