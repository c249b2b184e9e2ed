namespace CascadeGraphDb.Files;

/// <summary>Puts what was understood of a table into words.</summary>
internal static class SheetReport
{
    public static FileReport Report(this Sheet sheet, long rows, long badRows)
    {
        List<string> roles = [], columns = [];
        foreach (Role role in (Role[])[.. Role.RequiredFor(sheet.Kind), .. Role.OptionalFor(sheet.Kind)])
        {
            if (sheet.Columns[role] >= 0)
            {
                roles.Add(role.Name);
                columns.Add(sheet.Columns.NameOf(role));
            }
        }

        return new FileReport
        {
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
            Rows = rows,
            BadRows = badRows,
            ReverseLinksAdded = sheet.ReverseLinksAdded,
            Notes = sheet.Notes,
            Warnings = sheet.Warnings,
        };
    }

    private static string Direction(Sheet sheet) =>
        $"Took column {sheet.Columns.NameOf(Role.Fan)} for the fan, "
        + $"who watches column {sheet.Columns.NameOf(Role.Friend)}"
        + (sheet.MirrorsLinks ? ", and the other way round: every link runs both ways."
            : sheet.Columns[Role.Mutual] >= 0 && !sheet.Options.IgnoreMutual ? "; a mutual link runs both ways."
            : ".");
}
