using System.Globalization;
using System.Security.Cryptography;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CsCheck;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

public sealed class WriterTests : IDisposable
{
    private static readonly Table Ids = new("ids", [new("id", ColumnType.Text), new("x", ColumnType.Real)]);
    private readonly TempFolder _folder = new();

    public static TheoryData<TableFormat> Formats => [.. Enum.GetValues<TableFormat>()];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_tables_read_back_as_the_engine_gave_them(TableFormat format)
    {
        Network network = Networks.Random(seed: 1);
        Analyze(network, "out", format);
        foreach (Table table in ResultTables.All.Except([ResultTables.Users]))
        {
            var expected = new Spelled(table);
            Array.ForEach(network.AnalyzeAll(new(), story => story), story => story.WriteRows(table, expected));
            Assert.NotEmpty(expected.Rows);
            Assert.Equal(expected.Rows, ReadBack("out", table));
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_bytes_do_not_depend_on_the_threads_or_on_how_stories_are_added(TableFormat format)
    {
        Network network = Networks.Random(seed: 2, users: 100, stories: 300, links: 150);
        Analyze(network, "many", format, threads: 4);
        using (var writer = new ResultWriter(_folder.PathOf("one"), new() { Format = format }))
        {
            Array.ForEach(network.AnalyzeAll(new(), story => story), writer.Add);
            writer.Commit();
        }

        Assert.Equal(5, Contents("one").Count);
        Assert.Equal(Contents("one"), Contents("many"));
    }

    [Fact]
    public void The_users_table_can_be_written_alone()
    {
        using var writer = new ResultWriter(_folder.PathOf("out"), new() { Tables = [ResultTables.Users] });
        writer.AddAll(Networks.Of("1>2 1>3"), new());
        writer.Commit();
        Assert.Equal("users.csv", Path.GetFileName(Assert.Single(Directory.GetFiles(_folder.PathOf("out")))));
        Assert.StartsWith("1|1|2|", Assert.Single(ReadBack("out", ResultTables.Users)));
    }

    [Fact]
    public void A_failed_run_leaves_earlier_output_whole()
    {
        Analyze(Networks.PaperFigures(), "out", TableFormat.Csv);
        var before = Contents("out");
        foreach (string name in (string[])["out", "new/folder"])
        {
            using var writer = new ResultWriter(_folder.PathOf(name), new());
            Assert.Throws<IOException>(() => writer.AddAll(
                Networks.Random(seed: 3, stories: 1000),
                new(),
                threads: 3,
                story => story.Story.StoryId == "s700" ? throw new IOException("The disk is full.") : story));
        }

        Assert.Equal(before, Contents("out"));
        Assert.False(Path.Exists(_folder.PathOf("new")));
    }

    [Fact]
    public void A_table_that_cannot_take_its_place_brings_the_earlier_ones_back()
    {
        string stories = _folder.Write("out/stories.csv", "earlier");
        using (var writer = new ResultWriter(_folder.PathOf("out"), new()))
        {
            Directory.CreateDirectory(_folder.PathOf("out", "phi.csv"));
            Assert.ThrowsAny<IOException>(writer.Commit);
        }

        Assert.Equal([stories], Directory.GetFiles(_folder.PathOf("out")));
        Assert.Equal("earlier", File.ReadAllText(stories));
    }

    [Fact]
    public void A_full_queue_still_writes_in_order()
    {
        var (queue, written, taken) = (new BlockQueue(capacityBytes: 3), new List<int>(), 0);
        Parallel.For(0, 4, _ =>
        {
            for (int batch; (batch = Interlocked.Increment(ref taken) - 1) < 100;)
            {
                foreach (int block in Enumerable.Range(10 * batch, 10))
                {
                    queue.Add(batch, new Block(() => written.Add(block), 1));
                }

                queue.End(batch);
            }
        });
        Assert.Equal(Enumerable.Range(0, 1000), written);
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("'=1", "''=1")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("-15", "-15")]
    [InlineData("'tis", "'tis")]
    [InlineData("story-01", "story-01")]
    public void Only_what_a_spreadsheet_would_run_is_escaped(string id, string written)
    {
        var text = new StringWriter();
        TableFile.Write(text, Ids, new(), sink => sink.Add([Cell.OfText(id), default]));
        Assert.Equal($"id,x\n{written},\n", text.ToString());
    }

    [Theory]
    [InlineData(TableFormat.Csv, false)]
    [InlineData(TableFormat.Csv, true)]
    [InlineData(TableFormat.Jsonl, false)]
    [InlineData(TableFormat.Parquet, false)]
    public void Any_id_and_any_double_come_back_exactly(TableFormat format, bool raw)
    {
        var options = new WriteOptions { Format = format, RawIds = raw };
        Gen<double> doubles =
            Gen.OneOf(Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite), Gen.Double[-9, 9]);
        Gen.Select(Gen.String[Gen.Char["a1'=+-@,;\"\\ \t\r\n\u001bé"], 1, 4], doubles).Array[0, 200].Check(
            rows =>
            {
                var expected = new Spelled(Ids);
                TableFile.Write(_folder.PathOf(options.FileNameOf(Ids)), Ids, options, Fill);
                Fill(expected);
                Assert.Equal(expected.Rows, ReadBack("", Ids));

                // Twice, so that doubles also come from the cache.
                void Fill(IRowSink sink) =>
                    Array.ForEach(
                        [.. rows, .. rows], row => sink.Add([Cell.OfText(row.Item1), Cell.OfReal(row.Item2)]));
            },
            cases: 20);
    }

    [Fact]
    public void A_table_from_elsewhere_is_read_by_column_name()
    {
        _folder.Write("phi.csv", "phi,extra,userId,storyId\n1e-05,x,=a,s\n");
        Assert.Equal(["s|=a||1E-05||"], ReadBack("", ResultTables.Phi));
        _folder.Write("phi.csv", "storyId,phi\ns,much\n");
        Refuses(() => ReadBack("", ResultTables.Phi), "line 2", "'much'");
        Refuses(() => ReadBack("", ResultTables.Stories), "has no stories.csv");
    }

    private void Analyze(Network network, string name, TableFormat format, int threads = 1)
    {
        using var writer = new ResultWriter(_folder.PathOf(name), new() { Format = format });
        writer.AddAll(network, new(), threads);
        writer.Commit();
    }

    private Dictionary<string, string> Contents(string name) => Directory.GetFiles(_folder.PathOf(name)).ToDictionary(
        Path.GetFileName, path => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))));

    private List<string> ReadBack(string name, Table table)
    {
        var sink = new Spelled(table);
        TableFile.Read(_folder.PathOf(name), table, sink);
        return sink.Rows;
    }

    private sealed class Spelled(Table table) : IRowSink
    {
        public List<string> Rows { get; } = [];

        public void Add(ReadOnlySpan<Cell> row) => Rows.Add(string.Join('|', row.ToArray().Select(Spell)));

        private string Spell(Cell cell, int column) => cell.IsEmpty ? "" : table.Columns[column].Type switch
        {
            ColumnType.Text => cell.Text,
            ColumnType.Real => cell.Real.ToString(CultureInfo.InvariantCulture),
            ColumnType.Reals => string.Join(' ', cell.Reals),
            _ => cell.Whole.ToString(CultureInfo.InvariantCulture),
        };
    }
}
