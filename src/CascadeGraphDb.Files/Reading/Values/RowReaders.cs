namespace CascadeGraphDb.Files;

/// <summary>
/// For each kind of file, what takes a sheet's current row. A bad row throws before anything is taken.
/// </summary>
internal static class RowReaders
{
    public delegate void TakeVote(
        ReadOnlySpan<char> user, ReadOnlySpan<char> story, long at, ReadOnlySpan<char> parent);

    public delegate void TakeLink(ReadOnlySpan<char> fan, ReadOnlySpan<char> friend, long? since, double? alpha);

    public static Action Votes(Sheet sheet, Threads threads)
    {
        TimeColumn times = sheet.Times = new(sheet, Role.Time);
        return () =>
        {
            long at = times.Read() - (sheet.Rows.Copied?.IsUntimedSeed == true ? times.Tick : 0);
            ReadOnlySpan<char> parent = sheet.Reference(Role.Parent, Role.User);
            if (sheet.Columns[Role.Post] < 0 && sheet.Columns[Role.ParentPost] < 0)
            {
                threads.Take(sheet.Id(Role.User), sheet.Id(Role.Story), at, parent);
                return;
            }

            threads.Add(new Post(
                threads.Name(sheet.Id(Role.User)),
                sheet.Columns[Role.Story] < 0 && sheet.Id(Role.Post).Length > 0
                    ? ""
                    : threads.Name(sheet.Id(Role.Story)),
                at,
                $"{sheet[Role.Post]}",
                $"{sheet.Reference(Role.ParentPost, Role.Post)}",
                threads.Name(parent)));
        };
    }

    public static Action Links(Sheet sheet, TakeLink take)
    {
        var alphas = new NumberColumn(sheet, Role.Alpha);
        return () =>
        {
            long? since = sheet.Columns[Role.Since] < 0 ? null : Since(sheet);
            double? alpha = sheet.Columns[Role.Alpha] < 0 ? null : Alpha(sheet, alphas);
            bool bothWays = sheet.MirrorsLinks || (sheet.Columns[Role.Mutual] >= 0 && IsMutual(sheet));
            ReadOnlySpan<char> fan = sheet.Id(Role.Fan), friend = sheet.Id(Role.Friend);
            take(fan, friend, since, alpha);
            if (bothWays && !fan.SequenceEqual(friend))
            {
                take(friend, fan, since, alpha);
                sheet.ReverseLinksAdded++;
            }
        };
    }

    public static Action Weights(Sheet sheet, Dictionary<string, double> weights)
    {
        var numbers = new NumberColumn(sheet, Role.Weight);
        return () =>
        {
            double weight = numbers.Read() is > 0 and var number && double.IsNormal(number)
                ? number
                : throw sheet.BadValue(Role.Weight, "is not above 0");
            string user = sheet.Id(Role.User).ToString();
            if (!weights.TryAdd(user, weight) && weights[user] != weight)
            {
                throw sheet.BadValue(Role.User, "has another weight on an earlier row");
            }
        };
    }

    public static Action Values(Sheet sheet, List<double> values)
    {
        const string Gaps = "Rows whose value is empty were left out.";
        var numbers = new NumberColumn(sheet, Role.Value);
        return () =>
        {
            if (!sheet[Role.Value].IsEmpty)
            {
                double value = numbers.Read();
                values.Add(IsTotal(sheet, value, values)
                    ? throw sheet.BadValue(Role.Value, "is the total of the rest")
                    : value);
            }
            else if (!sheet.Notes.Contains(Gaps))
            {
                sheet.Notes.Add(Gaps);
            }
        };
    }

    private static bool IsTotal(Sheet sheet, double value, List<double> above) =>
        sheet.Rows.Count > 1
        && sheet.Rows[0] is "Total" or "TOTAL" or "total" or "Sum" or "Grand Total"
        && above.Count > 1
        && !sheet.Rows.Ahead().Any()
        && Math.Abs(above.Sum() - value) <= 1e-3 * Math.Abs(value);

    /// <summary>Digg, whose links are the ones marked mutual or not, writes an unknown date as 0.</summary>
    private static long? Since(Sheet sheet) =>
        NumberColumn.IsBlank(sheet[Role.Since]) || (sheet[Role.Since] is "0" && sheet.Columns[Role.Mutual] >= 0)
            ? null
            : (sheet.Times ??= new(sheet, Role.Since)).Read();

    private static double? Alpha(Sheet sheet, NumberColumn alphas) => NumberColumn.IsBlank(sheet[Role.Alpha]) ? null
        : alphas.Read() is > 0 and <= 1 and var alpha ? alpha
        : throw sheet.BadValue(Role.Alpha, "is not above 0 and at most 1");

    private static bool IsMutual(Sheet sheet) => !sheet.Options.IgnoreMutual && sheet[Role.Mutual] switch
    {
        "1" or "1.0" or "true" or "True" or "TRUE" or "t" or "yes" or "Yes" => true,
        "0" or "0.0" or "false" or "False" or "FALSE" or "f" or "no" or "No" or "" => false,
        _ => throw sheet.BadValue(Role.Mutual, "is neither 1 nor 0"),
    };
}
