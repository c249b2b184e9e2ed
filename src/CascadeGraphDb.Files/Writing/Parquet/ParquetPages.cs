using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using Snappier;

namespace CascadeGraphDb.Files;

/// <summary>Writes a Parquet file's pages, and keeps count of its bytes.</summary>
internal sealed class ParquetPages(Stream stream)
{
    public const int Plain = 0, RunLengths = 3, InDictionary = 8;

    private const int DataPage = 0, DictionaryPage = 2;

    /// <summary>A shorter run of indexes takes no more room spelled out.</summary>
    private const int Group = 8, MostGroups = 63;

    private readonly ArrayBufferWriter<byte> _header = new(), _packed = new();

    /// <summary>The page in hand.</summary>
    public ArrayBufferWriter<byte> Body { get; } = new();

    /// <summary>Whether the next pages are packed with Snappy.</summary>
    public bool Packs { get; set; }

    public long Position { get; private set; }

    /// <summary>What the position would be with no packing.</summary>
    public long UnpackedPosition { get; private set; }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        stream.Write(bytes);
        (Position, UnpackedPosition) = (Position + bytes.Length, UnpackedPosition + bytes.Length);
    }

    /// <summary>Adds levels of definition or repetition, as runs behind their length in bytes.</summary>
    public void AddLevels(ReadOnlySpan<byte> levels)
    {
        _header.ResetWrittenCount();
        for (int run; !levels.IsEmpty; levels = levels[run..])
        {
            run = levels.IndexOfAnyExcept(levels[0]) is >= 0 and var end ? end : levels.Length;
            Thrift.WriteVarint(_header, (ulong)run << 1);
            _header.Write(levels[..1]);
        }

        BinaryPrimitives.WriteInt32LittleEndian(Body.GetSpan(sizeof(int)), _header.WrittenCount);
        Body.Advance(sizeof(int));
        Body.Write(_header.WrittenSpan);
    }

    /// <summary>Adds a text behind its length, and returns its bytes.</summary>
    public ReadOnlySpan<byte> AddText(string text)
    {
        Span<byte> room = Body.GetSpan(sizeof(int) + Encoding.UTF8.GetMaxByteCount(text.Length));
        int length = Encoding.UTF8.GetBytes(text, room[sizeof(int)..]);
        BinaryPrimitives.WriteInt32LittleEndian(room, length);
        Body.Advance(sizeof(int) + length);
        return room.Slice(sizeof(int), length);
    }

    /// <summary>Adds indexes into a dictionary, each in whole bytes, as runs and as groups of eight.</summary>
    public void AddIndexes(ReadOnlySpan<int> indexes, int dictionarySize)
    {
        int width = dictionarySize <= 1 << 8 ? 1 : dictionarySize <= 1 << 16 ? 2 : 3;
        Body.Write([(byte)(8 * width)]);
        for (int count; !indexes.IsEmpty; indexes = indexes[Math.Min(count, indexes.Length)..])
        {
            count = indexes.IndexOfAnyExcept(indexes[0]) is >= 0 and var end ? end : indexes.Length;
            bool isRun = count >= Group;
            for (count = isRun ? count : Group;
                !isRun && count + Group <= Math.Min(indexes.Length, Group * MostGroups)
                    && indexes[count] != indexes[count + Group - 1];)
            {
                count += Group;
            }

            Thrift.WriteVarint(Body, (ulong)(isRun ? count << 1 : ((count / Group) << 1) | 1));
            int spelled = isRun ? 1 : count;
            Span<byte> bytes = Body.GetSpan((width * spelled) + sizeof(int));
            for (int at = 0; at < spelled; at++)
            {
                BinaryPrimitives.WriteInt32LittleEndian(bytes[(width * at)..], at < indexes.Length ? indexes[at] : 0);
            }

            Body.Advance(width * spelled);
        }
    }

    public void EndDictionary(int size) => End(DictionaryPage, (7, new Thrift((1, size), (2, Plain))));

    public void EndData(int slots, int encoding) =>
        End(DataPage, (5, new Thrift((1, slots), (2, encoding), (3, RunLengths), (4, RunLengths))));

    private void End(int type, (int, object) details)
    {
        ReadOnlySpan<byte> page = Body.WrittenSpan;
        if (Packs)
        {
            Span<byte> packed = _packed.GetSpan(Snappy.GetMaxCompressedLength(page.Length));
            page = packed[..Snappy.Compress(page, packed)];
        }

        _header.ResetWrittenCount();
        new Thrift((1, type), (2, Body.WrittenCount), (3, page.Length), details).WriteTo(_header);
        Write(_header.WrittenSpan);
        Write(page);
        UnpackedPosition += Body.WrittenCount - page.Length;
        Body.ResetWrittenCount();
    }
}
