namespace CascadeGraphDb.Files;

/// <summary>Puts what was understood of a table into words.</summary>
internal static class SheetReport
{
    public static FileReport Report(this Sheet sheet, long rows)
    {
        List<string> roles = [], columns = [];
        foreach (Role role in (Role[])[.. Role.RequiredFor(sheet.Kind, sheet.Options), .. Role.OptionalFor(sheet.Kind)])
        {
            if (sheet.Columns[role] >= 0)
            {
                roles.Add(role.Name);
                columns.Add(sheet.Columns.NameOf(role));
            }
        }

        string others = string.Join("; ", sheet.Others.Select(other => $"{other.Key}: {Say.Number(other.Value)}"));
        sheet.Notes.AddRange(others == "" ? [] : [$"Passed over {others}."]);
        return new FileReport
        {
            Group = sheet.Part.Folder ?? (sheet.Shape.Layout == Layout.Trees ? GroupOf(sheet.Name) : null),
            Source = sheet.Name,
            Kind = sheet.Kind,
            Format = (sheet.Part.Format + sheet.Shape.Separator switch
            {
                ',' => "comma-separated",
                ';' => "semicolon-separated",
                '\t' => "tab-separated",
                DelimitedText.Spaces => "space-separated",
                null when sheet.Part.Rows is not null => "",
                null or DelimitedText.None => "text",
                var other => $"separated by {other}",
            }).TrimEnd(',', ' '),
            Encoding = sheet.Part.Lines?.Encoding,
            Layout = sheet.Shape.Layout,
            Roles = roles,
            Columns = columns,
            Times = sheet.Times?.Description,
            Direction = sheet.Kind == FileKind.Fans ? Direction(sheet) : null,
            Rows = rows - sheet.Others.GetValueOrDefault(StoryTable.Totals),
            BadRows = sheet.BadRows,
            ReverseLinksAdded = sheet.ReverseLinksAdded,
            Notes = sheet.Notes,
            Warnings = sheet.Warnings,
        };
    }

    /// <summary>One report for all the files of a folder that were understood alike.</summary>
    public static List<FileReport> Merge(List<FileReport> reports) =>
    [
        .. reports.Index()
            .GroupBy(
                each => (each.Item.Group ?? $"{each.Index}", each.Item.Kind, each.Item.Layout, each.Item.Format,
                    each.Item.Times, string.Join(',', each.Item.Columns)),
                each => each.Item)
            .Select(alike => alike.Count() == 1 ? alike.First() : FileReport.Merge([.. alike])),
    ];

    private static string GroupOf(string name) =>
        (name.Contains('#') ? name.Split('#')[0] : Path.GetDirectoryName(name)) is { Length: > 0 } group ? group : ".";

    private static string Direction(Sheet sheet) =>
        $"Took column {sheet.Columns.NameOf(Role.Fan)} for the fan, "
        + $"who watches column {sheet.Columns.NameOf(Role.Friend)}"
        + (sheet.MirrorsLinks ? ", and the other way round: every link runs both ways."
            : sheet.Columns[Role.Mutual] >= 0 && sheet.HeedsMutual ? $"; {TwoWay(sheet)} link runs both ways."
            : ".");

    private static string TwoWay(Sheet sheet) => sheet.Shape.IsGraph ? "an undirected" : "a mutual";
}
