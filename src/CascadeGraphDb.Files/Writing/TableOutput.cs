using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Some encoded rows that wait for their turn.</summary>
/// <param name="Write">Appends them to their table's file.</param>
/// <param name="Bytes">The memory that they hold until then.</param>
internal sealed record Block(Action Write, int Bytes);

/// <summary>Turns one thread's rows of one table into blocks.</summary>
internal interface IRowEncoder : IRowSink
{
    /// <summary>Adds a story's rows of the phi table. A format may have a faster way to so many.</summary>
    void AddVectors(StoryResult story) => story.WriteRows(ResultTables.Phi, this);

    /// <summary>Gives up the rows in hand.</summary>
    void Flush();
}

/// <summary>One table in one format. Many threads may encode its rows, while one at a time writes the blocks.</summary>
internal abstract class TableOutput
{
    public static TableOutput To(Stream stream, Table table, WriteOptions options) =>
        options.Format == TableFormat.Parquet
            ? new ParquetOutput(stream, table)
            : new TextOutput(table, options, (bytes, count) => stream.Write(bytes, 0, count));

    /// <summary>Whether an id was written raw that a reader would take for an escaped one.</summary>
    public bool LooksEscaped { get; set; }

    public abstract IRowEncoder NewEncoder(Action<Block> emit);

    /// <summary>Encodes and writes rows on this thread.</summary>
    public void Write(Action<IRowSink> rows)
    {
        IRowEncoder encoder = NewEncoder(block => block.Write());
        rows(encoder);
        encoder.Flush();
    }

    /// <summary>Ends the file, once every block is written.</summary>
    public virtual void Complete()
    {
    }
}

/// <summary>CSV or JSON Lines.</summary>
internal sealed class TextOutput : TableOutput
{
    private readonly Table _table;
    private readonly WriteOptions _options;
    private readonly Action<byte[], int> _write;

    public TextOutput(Table table, WriteOptions options, Action<byte[], int> write)
    {
        (_table, _options, _write) = (table, options, write);
        if (options.Format == TableFormat.Csv)
        {
            Write(encoder => ((CsvEncoder)encoder).AddHeader(table));
        }
    }

    public override IRowEncoder NewEncoder(Action<Block> emit) => _options.Format == TableFormat.Csv
        ? new CsvEncoder(_table, _options.RawIds, this, new TextBlocks(_write, emit))
        : new JsonLinesEncoder(_table, new TextBlocks(_write, emit));
}
