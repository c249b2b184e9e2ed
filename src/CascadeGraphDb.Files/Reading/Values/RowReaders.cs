using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// For each kind of file, what takes a sheet's current row. A bad row throws before anything is taken.
/// </summary>
internal static class RowReaders
{
    /// <summary>A table of counts is spelled out, at 8 bytes for each value.</summary>
    private const int MostValues = 100_000_000;

    public delegate void TakeVote(
        ReadOnlySpan<char> user, ReadOnlySpan<char> story, long at, ReadOnlySpan<char> parent);

    public delegate void TakeLink(ReadOnlySpan<char> fan, ReadOnlySpan<char> friend, long? since, double? alpha);

    public static Action Votes(Sheet sheet, Threads threads)
    {
        TimeColumn times = sheet.Times = new(sheet, Role.Time);
        ColumnMap columns = sheet.Columns;
        return () =>
        {
            long at = times.Read() - (sheet.Rows.Copied?.IsUntimedSeed == true ? times.Tick : 0);
            ReadOnlySpan<char> user = sheet.Id(Role.User), parent = sheet.Reference(Role.Parent, Role.User);
            if (columns[Role.Post] < 0 && columns[Role.ParentPost] < 0)
            {
                threads.Take(user, sheet.OnlyStory ?? sheet.Id(Role.Story), at, parent);
                return;
            }

            bool isOfThread = sheet.OnlyStory is null && sheet[Role.Story].IsEmpty
                && (sheet.Shape.IsThreaded || columns[Role.Story] < 0);
            threads.Add(new Post(
                threads.Name(user),
                isOfThread ? "" : threads.Name(sheet.OnlyStory ?? sheet.Id(Role.Story)),
                at,
                $"{(isOfThread ? sheet.Id(Role.Post) : sheet[Role.Post])}",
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
        var (numbers, counts) = (new NumberColumn(sheet, Role.Value), new NumberColumn(sheet, Role.Frequency));
        return () =>
        {
            if (!sheet[Role.Value].IsEmpty)
            {
                double value = numbers.Read(), count = sheet.Columns[Role.Frequency] < 0 ? 1 : counts.Read();
                values.AddRange(
                    !double.IsInteger(count) || count < 0 ? throw sheet.BadValue(Role.Frequency, "is not a count")
                    : values.Count + count > MostValues ? throw new InputException(
                        $"{sheet.Place(null)}: the counts add up to more than {Say.Number(MostValues)} values.")
                    : IsTotalRow(sheet) && values.Count > 1 && Math.Abs(values.Sum() - value) <= 1e-3 * Math.Abs(value)
                        ? throw sheet.BadValue(Role.Value, "is the total of the rest")
                        : Enumerable.Repeat(value, (int)count));
            }
            else if (!sheet.Notes.Contains(Gaps))
            {
                sheet.Notes.Add(Gaps);
            }
        };
    }

    /// <summary>Whether the row ends the table, and starts as a spreadsheet's line of totals does.</summary>
    public static bool IsTotalRow(Sheet sheet) => sheet.Rows.Count > 1
        && (IsTotal(sheet.Rows[0]) || IsTotal(sheet[Role.Story]))
        && sheet.Rows.Ahead().All(row => row.Cells.Any(cell => IsTotal(cell)));

    private static bool IsTotal(ReadOnlySpan<char> cell) => cell.Length is >= 3 and <= 16 && char.IsLetter(cell[0])
        && Role.Plain(cell.ToString())
            is "total" or "totals" or "grandtotal" or "sum" or "summe" or "gesamt" or "average" or "mean";

    /// <summary>Digg, whose links are the ones marked mutual or not, writes an unknown date as 0.</summary>
    private static long? Since(Sheet sheet) =>
        NumberColumn.IsBlank(sheet[Role.Since]) || (sheet[Role.Since] is "0" && sheet.Columns[Role.Mutual] >= 0)
            ? null
            : (sheet.Times ??= new(sheet, Role.Since)).Read();

    private static double? Alpha(Sheet sheet, NumberColumn alphas) => NumberColumn.IsBlank(sheet[Role.Alpha]) ? null
        : alphas.Read() is > 0 and <= 1 and var alpha ? alpha
        : throw sheet.BadValue(Role.Alpha, "is not above 0 and at most 1");

    private static bool IsMutual(Sheet sheet) => sheet.HeedsMutual && sheet[Role.Mutual] switch
    {
        "1" or "1.0" or "true" or "True" or "TRUE" or "t" or "yes" or "Yes" => true,
        "0" or "0.0" or "false" or "False" or "FALSE" or "f" or "no" or "No" or "" => false,
        _ => throw sheet.BadValue(Role.Mutual, "is neither 1 nor 0"),
    };
}
