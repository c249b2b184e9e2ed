namespace CascadeGraphDb.Files;

/// <summary>Digg 2009: <c>time,user,story</c> and <c>mutual,since,fan,friend</c>, with no header.</summary>
internal sealed class DiggLayout : ILayout
{
    public Layout Name => Layout.Digg;

    public bool Holds(FileKind kind) => kind is FileKind.Votes or FileKind.Fans;

    public Shape? Find(Probe probe)
    {
        if (probe.Part.Rows?.Names is not null || probe.Table is not { } table
            || !(probe.Named == Name || (probe.Guesses && Fits(table, probe.Kind))))
        {
            return null;
        }

        Role[] roles = probe.Kind == FileKind.Votes
            ? [Role.Time, Role.User, Role.Story]
            : [Role.Mutual, Role.Since, Role.Fan, Role.Friend];
        ColumnMap columns = new ColumnMap(probe.Part.Name, probe.Options, []).With(probe.Kind, roles);
        return table.Shape(Name, columns) with { Width = roles.Length };
    }

    private static bool Fits(Sample sample, FileKind kind)
    {
        bool named = Path.GetFileName(sample.Part.Name).Contains("digg", StringComparison.OrdinalIgnoreCase);
        return sample.Data.Mostly(row =>
            row.Cells.All(Cells.IsDigits)
            && (named || row.Text?.Count('"') == 2 * row.Cells.Length)
            && (kind == FileKind.Votes
                ? row.Cells is [{ Length: 10 }, { Length: < 10 }, { Length: < 10 }]
                : row.Cells is ["0" or "1", "0" or { Length: 10 }, _, _]));
    }
}
