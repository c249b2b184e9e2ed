using System.Buffers;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Files;

/// <summary>Ids repeat from row to row, so each is spelled once, in a dictionary.</summary>
internal sealed class ParquetTexts(string name) : ParquetColumn(name, Bytes)
{
    private const int Utf8 = 0;

    private readonly Dictionary<string, int> _dictionary = [];
    private readonly ArrayBufferWriter<int> _indexes = new();

    /// <summary>By reference of the block in hand, one more than its index in the dictionary.</summary>
    private int[] _known = [];

    public override Thrift[] Schema => [Element(Utf8, new Thrift((1, new Thrift())))];

    public override void Add(ReadOnlySpan<long> values, ReadOnlySpan<byte> levels, List<object> references)
    {
        _known = _known.Length < references.Count ? new int[2 * references.Count] : _known;
        Span<int> known = _known.AsSpan(0, references.Count), indexes = _indexes.GetSpan(values.Length);
        known.Clear();
        int used = 0;
        for (int row = 0; row < values.Length; row++)
        {
            if (levels[row] != 0)
            {
                ref int index = ref known[(int)values[row]];
                index = index > 0 ? index : IndexOf((string)references[(int)values[row]]) + 1;
                indexes[used++] = index - 1;
            }
        }

        Levels.Write(levels);
        _indexes.Advance(used);
    }

    /// <summary>The least and the greatest id let a reader pass over the groups that lack a story.</summary>
    protected override Thrift? WriteDictionary(ParquetPages pages)
    {
        byte[]? least = null, most = null;
        foreach (string text in _dictionary.Keys)
        {
            ReadOnlySpan<byte> bytes = pages.AddText(text);
            least = least is null || bytes.SequenceCompareTo(least) < 0 ? bytes.ToArray() : least;
            most = most is null || bytes.SequenceCompareTo(most) > 0 ? bytes.ToArray() : most;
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
        _indexes.ResetWrittenCount();
    }

    private int IndexOf(string text)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_dictionary, text, out bool isKnown);
        return index = isKnown ? index : _dictionary.Count - 1;
    }
}
