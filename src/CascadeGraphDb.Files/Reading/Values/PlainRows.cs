using System.Runtime.CompilerServices;
using CascadeGraphDb.Engine;
using nietras.SeparatedValues;

namespace CascadeGraphDb.Files;

/// <summary>
/// Takes the bulk of a large text file in a tight loop: rows of the usual width, whose ids need no trimming and whose
/// times are plain numbers in the column's range. It stops at any other row, which then gets every check.
/// </summary>
internal static class PlainRows
{
    /// <summary>Takes the plain votes that come next, and returns how many there were.</summary>
    public static int Votes(Sheet sheet, VoteLog votes)
    {
        ColumnMap columns = sheet.Columns;
        if (sheet.PlainBlock is not { } block || sheet.Times?.PlainRange is not var (least, most, tick)
            || columns[Role.Story] < 0 || sheet.OnlyStory is not null || HasOptional(sheet))
        {
            return 0;
        }

        var (user, story, time) = (columns[Role.User], columns[Role.Story], columns[Role.Time]);
        int width = sheet.Width, longest = sheet.Options.Limits.IdLength, taken = 0;
        for (; block.Next(); taken++)
        {
            SepReader.Row row = block.Row;
            long at = IsPlain(row, width) ? TimeColumn.Digits(row[time].Span) : -1;
            if (at < least || at >= most || !IsId(row[user].Span, longest) || !IsId(row[story].Span, longest))
            {
                block.PutBack();
                break;
            }

            votes.Add(row[user].Span, row[story].Span, at * tick);
        }

        return Counted(sheet, taken);
    }

    /// <summary>Takes the plain links that come next, and returns how many there were.</summary>
    public static int Links(Sheet sheet, LinkLog links)
    {
        if (sheet.PlainBlock is not { } block || sheet.MirrorsLinks || HasOptional(sheet))
        {
            return 0;
        }

        var (from, to) = (sheet.Columns[Role.Fan], sheet.Columns[Role.Friend]);
        int width = sheet.Width, longest = sheet.Options.Limits.IdLength, taken = 0;
        string header = sheet.Columns.Header.ElementAtOrDefault(from) ?? "";
        for (; block.Next(); taken++)
        {
            SepReader.Row row = block.Row;
            ReadOnlySpan<char> fan = IsPlain(row, width) ? row[from].Span : [];
            if (!IsId(fan, longest) || !IsId(row[to].Span, longest) || fan.SequenceEqual(header))
            {
                block.PutBack();
                break;
            }

            links.Add(fan, row[to].Span);
        }

        return Counted(sheet, taken);
    }

    private static bool HasOptional(Sheet sheet) => sheet.Kind == FileKind.Votes
        ? (sheet.Columns[Role.Parent] & sheet.Columns[Role.Post] & sheet.Columns[Role.ParentPost]) >= 0
        : (sheet.Columns[Role.Since] & sheet.Columns[Role.Alpha] & sheet.Columns[Role.Mutual]) >= 0;

    private static int Counted(Sheet sheet, int taken)
    {
        sheet.Part.Lines!.Number += taken;
        return taken;
    }

    /// <summary>A comment may start with spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(in SepReader.Row row, int width) => row.ColCount == width && row.Span is [> '%', ..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsId(ReadOnlySpan<char> id, int longest) =>
        id.Length > 0 && id.Length <= longest && id[0] is > ' ' and <= '~' && id[^1] is > ' ' and <= '~';
}
