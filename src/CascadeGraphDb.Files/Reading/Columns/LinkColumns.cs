namespace CascadeGraphDb.Files;

/// <summary>Finds a link's ends where one is called just "user", or both by words that give no direction.</summary>
internal static class LinkColumns
{
    public static void Complete(ColumnMap columns)
    {
        if (columns[Role.Fan] < 0 != columns[Role.Friend] < 0)
        {
            var (open, found) = columns[Role.Fan] < 0 ? (Role.Fan, Role.Friend) : (Role.Friend, Role.Fan);
            if (!columns.IsNamed(open))
            {
                Role[] others = [Role.Source, Role.Target, Role.User];
                int last = columns.IsNamed(found) && columns.Header.Count == 2 ? 1 - columns[found] : -1;
                columns[open] = others.Select(columns.Best).FirstOrDefault(column => column >= 0, last);
            }
        }
        else if (columns[Role.Fan] < 0
            && columns.Best(Role.Source) is >= 0 and var from && columns.Best(Role.Target) is >= 0 and var to)
        {
            (columns[Role.Fan], columns[Role.Friend]) = (from, to);
            if (!columns.Options.MirrorLinks && columns.Options.FansLayout != Layout.Edges)
            {
                columns.Doubt = NoDirection(columns.NameOf(Role.Fan), columns.NameOf(Role.Friend));
            }
        }
    }

    public static string NoDirection(string first, string second) =>
        $"its columns {first} and {second} do not say which is the fan. Give ReadOptions.Columns fan={first} if "
        + $"{first} watches {second}, ReadOptions.Columns fan={second} if it is the other way round, or "
        + "ReadOptions.MirrorLinks if links run both ways.";
}
