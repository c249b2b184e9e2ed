using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>The first rows of a part, split in one of the ways that it might be.</summary>
/// <param name="Part">The part.</param>
/// <param name="Separator">The character between columns, if the part is text.</param>
internal sealed record Sample(Part Part, char? Separator)
{
    public const int MostRows = 100;

    private int? _width;

    /// <summary>Each way to split the part. Commas and spaces come last, since values hold them most often.</summary>
    public static List<Sample> Of(Part part, ReadOptions options)
    {
        if (part.Rows is not null || options.Separator is not null)
        {
            return [new(part, part.Rows is null ? options.Separator : null)];
        }

        List<Sample> samples = [];
        string head = part.Lines!.Head();
        foreach (char separator in "\t;|, ")
        {
            if (head.Contains(separator))
            {
                samples.Add(new(part, separator));
            }
        }

        samples.Add(new(part, DelimitedText.None));
        return samples;
    }

    /// <summary>The rows that are neither blank nor comments.</summary>
    public List<Row> Data => field ??= [.. Rows().Where(row => !row.IsComment)];

    /// <summary>The number of columns that most rows have, or 0 if no number has most.</summary>
    public int Width => _width ??= Data.CountBy(row => row.Cells.AsSpan().TrimEnd("").Length)
        .FirstOrDefault(width => 2 * width.Value > Data.Count).Key;

    public Rows Open() => Part.Rows ?? new Rows(new DelimitedText(Part.Lines!, Separator!.Value));

    public IEnumerable<Row> Rows()
    {
        Rows rows = Part.Rows
            ?? new Rows(new DelimitedText(new Lines(Part.Lines!.Head(), Part.Lines.Origin), Separator!.Value));
        using IEnumerator<Row> ahead = rows.Ahead().GetEnumerator();
        for (int count = 0; count < MostRows && TryNext(ahead); count++)
        {
            yield return ahead.Current;
        }
    }

    public Shape Shape(Layout layout, ColumnMap columns) => new(layout, columns, Open) { Separator = Separator };

    /// <summary>A sample may end inside quotes, and the wrong separator may leave them open.</summary>
    private bool TryNext(IEnumerator<Row> rows)
    {
        try
        {
            return rows.MoveNext();
        }
        catch (InputException) when (Part.Rows is null)
        {
            return false;
        }
    }
}
