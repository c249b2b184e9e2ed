using System.Buffers;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>
/// One column's cells of the row group in hand. The numbers in its structs are the field ids of parquet.thrift.
/// </summary>
/// <param name="name">Its name.</param>
/// <param name="type">Parquet's number for the type that its values are stored as.</param>
internal abstract class ParquetColumn(string name, int type)
{
    protected const int Bit = 0, Int64 = 2, Double = 5, Bytes = 6;
    protected const int Required = 0, Optional = 1, Repeated = 2;

    private const int NoCodec = 0, SnappyCodec = 1;

    /// <summary>Its elements in the file's schema.</summary>
    public virtual Thrift[] Schema => [Element()];

    protected string Name => name;

    /// <summary>For each slot: 0 for an empty cell, and otherwise how deep its value lies.</summary>
    protected ArrayBufferWriter<byte> Levels { get; } = new();

    protected virtual object[] Path => [name];

    public static ParquetColumn For(Column column) => column.Type switch
    {
        ColumnType.Text => new ParquetTexts(column.Name),
        ColumnType.Reals => new ParquetLists(column.Name),
        _ => new ParquetNumbers(column.Name, column.Type),
    };

    /// <summary>Takes some of its cells, as a <see cref="ParquetBlock"/> holds them.</summary>
    public abstract void Add(ReadOnlySpan<long> values, ReadOnlySpan<byte> levels, List<object> references);

    /// <summary>Writes the cells and forgets them. Returns their entry in the footer.</summary>
    public Thrift Write(ParquetPages pages)
    {
        // Snappy takes a quarter off doubles, for more time than all the rest of the writing.
        pages.Packs = type != Double;
        var (start, unpackedStart) = (pages.Position, pages.UnpackedPosition);
        Thrift? statistics = WriteDictionary(pages);
        long data = pages.Position;
        int slots = Levels.WrittenCount, encoding = data > start ? ParquetPages.InDictionary : ParquetPages.Plain;
        AddPage(pages);
        pages.EndData(slots, encoding);
        Levels.ResetWrittenCount();
        object[] encodings = [.. new[] { ParquetPages.Plain, ParquetPages.RunLengths, encoding }.Distinct()];
        var metadata = new Thrift(
            (1, type), (2, encodings), (3, Path), (4, pages.Packs ? SnappyCodec : NoCodec), (5, (long)slots),
            (6, pages.UnpackedPosition - unpackedStart), (7, pages.Position - start), (9, data),
            (11, data > start ? start : null), (12, statistics));
        return new Thrift((2, start), (3, metadata));
    }

    /// <summary>Its element in the schema, with what its values mean in Parquet's old and new terms.</summary>
    protected Thrift Element(int? converted = null, Thrift? logical = null) =>
        new((1, type), (3, Optional), (4, name), (6, converted), (10, logical));

    /// <summary>Writes a page of the distinct values, if it keeps them. Returns what they show of the column.</summary>
    protected virtual Thrift? WriteDictionary(ParquetPages pages) => null;

    /// <summary>Adds the levels and the values, and forgets the values.</summary>
    protected abstract void AddPage(ParquetPages pages);
}
