using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files.Tests;

/// <summary>Parquet.Net reads back what the project's own writer wrote.</summary>
public class ParquetOutputTests
{
    private static readonly Table Mixed = new(
        "mixed",
        [
            new("row", ColumnType.Whole), new("unique", ColumnType.Text), new("runs", ColumnType.Text),
            new("none", ColumnType.Text), new("flag", ColumnType.Flag), new("list", ColumnType.Reals),
        ]);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(777)]
    [InlineData(132_000)]
    public void Runs_gaps_wide_dictionaries_and_several_groups_come_back(int rows)
    {
        using var folder = new TempFolder();
        var (written, read) = (new Hashes(), new Hashes());
        TableFile.Write(folder.PathOf("mixed.parquet"), Mixed, new() { Format = TableFormat.Parquet }, Fill);
        Fill(written);
        TableFile.Read(folder.Root, Mixed, read);
        Assert.Equal(written.Rows, read.Rows);

        void Fill(IRowSink sink)
        {
            var (random, run) = (new Random(rows), 0);
            for (int row = 0; row < rows; row++)
            {
                run += random.Next(row / 300 % 2 == 0 ? 12 : 1) == 0 ? 1 : 0;
                sink.Add(
                [
                    Cell.OfWhole(row),
                    Cell.OfText($"é{row}"),
                    Cell.OfText(random.Next(20) == 0 ? null : $"{run % 1000}"),
                    default,
                    random.Next(3) is < 2 and var flag ? Cell.OfFlag(flag == 1) : default,
                    Cell.OfReals(row % 50 == 0 ? [row, 0.5] : null),
                ]);
            }
        }
    }

    private sealed class Hashes : IRowSink
    {
        public List<int> Rows { get; } = [];

        public void Add(ReadOnlySpan<Cell> row) => Rows.Add(HashCode.Combine(
            row[0].Whole, row[1].Text, row[2].Text, row[3].Text, row[4].IsEmpty, row[4].Flag, row[5].Reals?.Sum()));
    }
}
