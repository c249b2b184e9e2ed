using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Ids repeat from row to row, so each is spelled once, in a dictionary.</summary>
internal sealed class ParquetTexts(string name) : ParquetColumn(name, Bytes)
{
    private const int Utf8 = 0;

    private readonly Dictionary<string, int> _dictionary = [];
    private readonly ArrayBufferWriter<int> _indexes = new();

    /// <summary>An id is nearly always the same string object, which is found here without reading it.</summary>
    private readonly (string? Text, int Index)[] _recent = new (string?, int)[1 << 13];

    public override Thrift[] Schema => [Element(Utf8, new Thrift((1, new Thrift())))];

    public override void Add(ReadOnlySpan<Cell> cells, int stride, int rows)
    {
        Span<byte> levels = Levels.GetSpan(rows);
        Span<int> indexes = _indexes.GetSpan(rows);
        var (above, index, used) = ((string?)null, 0, 0);
        for (int row = 0; row < rows; row++)
        {
            string? text = cells[row * stride].Text;
            levels[row] = text is null ? (byte)0 : (byte)1;
            if (text is not null && !ReferenceEquals(text, above))
            {
                ref var recent = ref _recent[RuntimeHelpers.GetHashCode(text) & (_recent.Length - 1)];
                if (!ReferenceEquals(recent.Text, text))
                {
                    ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(_dictionary, text, out bool old);
                    recent = (text, known = old ? known : _dictionary.Count - 1);
                }

                (above, index) = (text, recent.Index);
            }

            indexes[used] = index;
            used += levels[row];
        }

        Levels.Advance(rows);
        _indexes.Advance(used);
    }

    /// <summary>The least and the greatest id let a reader pass over the groups that lack a story.</summary>
    protected override Thrift? WriteDictionary(ParquetPages pages)
    {
        byte[]? least = null, most = null;
        foreach (string text in _dictionary.Keys)
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            pages.AddSized(bytes);
            least = least is null || bytes.AsSpan().SequenceCompareTo(least) < 0 ? bytes : least;
            most = most is null || bytes.AsSpan().SequenceCompareTo(most) > 0 ? bytes : most;
        }

        if (least is not null)
        {
            pages.EndDictionary(_dictionary.Count);
        }

        return new Thrift((3, (long)Levels.WrittenCount - _indexes.WrittenCount), (5, most), (6, least));
    }

    protected override void AddPage(ParquetPages pages)
    {
        pages.AddLevels(Levels.WrittenSpan);
        if (_dictionary.Count > 0)
        {
            pages.AddIndexes(_indexes.WrittenSpan, _dictionary.Count);
        }

        _dictionary.Clear();
        Array.Clear(_recent);
        _indexes.ResetWrittenCount();
    }
}
