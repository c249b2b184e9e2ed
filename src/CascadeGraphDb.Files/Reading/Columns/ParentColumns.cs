namespace CascadeGraphDb.Files;

/// <summary>Finds and reads what a vote says of where it came from: a user, or a post.</summary>
internal static class ParentColumns
{
    private const int RowsToSettle = 1000;

    /// <summary>Votes can be read without their parents, so a column that is in doubt is left out.</summary>
    public static void Match(ColumnMap columns)
    {
        bool isTold = Role.OptionalFor(FileKind.Votes)
            .Any(role => role != Role.Post && columns.Options.Columns.GetValueOrDefault(role.Name, "") != "");
        foreach (Role role in ((Role[])[Role.Parent, Role.ParentPost]).Where(role => columns[role] < 0))
        {
            columns[role] = columns.IsNamed(role) || isTold ? columns.Named(role) : columns.Sure(role);
        }

        // Posts take memory, so they are kept only where this file or another may name them.
        if (columns[Role.Post] < 0 && OwnPost(columns) is >= 0 and var own
            && (columns[Role.ParentPost] >= 0 || columns.IsNamed(Role.ParentPost) || columns.IsNamed(Role.Post)
                || Role.Plain(columns.Header[own]) is "post" or "postid"))
        {
            columns[Role.Post] = own;
        }
    }

    /// <summary>The column of a row's own post, where the table may have one.</summary>
    public static int OwnPost(ColumnMap columns) => columns[Role.Post] >= 0 ? columns[Role.Post]
        : columns.IsNamed(Role.Post) ? columns.Named(Role.Post)
        : columns.Sure(Role.Post) is >= 0 and var post ? post
        : columns.IndexOf("id") is var id && !columns.IsTaken(id) ? id
        : -1;

    /// <summary>
    /// A column called just "parent" or "parent_id" may name users or posts. Its first values tell which: it names
    /// those that more of them are found among, in the same story.
    /// </summary>
    public static void Settle(Sheet sheet)
    {
        ColumnMap columns = sheet.Columns;
        int parent = columns[Role.Parent];
        string name = parent < 0 || columns.IsNamed(Role.Parent) ? "" : Role.Plain(columns.NameOf(Role.Parent));
        if (name is not ("parent" or "parentid") || columns[Role.ParentPost] >= 0 || OwnPost(columns) < 0)
        {
            return;
        }

        Row[] rows = sheet.Peek(RowsToSettle);
        int lead = Found(OwnPost(columns)) - Found(columns[Role.User])
            + rows.Count(row => row[parent] is ['t', '1' or '3', '_', ..]);
        if (lead > 0 || (lead == 0 && name == "parentid"))
        {
            (columns[Role.Post], columns[Role.ParentPost], columns[Role.Parent]) = (OwnPost(columns), parent, -1);
        }

        int Found(int column)
        {
            HashSet<(string, string)> known = [.. rows.Select(row => (row[columns[Role.Story]], row[column]))];
            return rows.Count(row => known.Contains((row[columns[Role.Story]], $"{Like(row[column], row[parent])}")));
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
