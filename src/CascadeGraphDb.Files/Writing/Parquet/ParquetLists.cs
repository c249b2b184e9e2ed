using System.Buffers;
using System.Buffers.Binary;

namespace CascadeGraphDb.Files;

/// <summary>Lists of reals, in the three levels that Parquet gives a list.</summary>
internal sealed class ParquetLists(string name) : ParquetColumn(name, Double)
{
    private const byte NoList = 0, EmptyList = 1, Item = 2;
    private const int List = 3;

    private readonly ArrayBufferWriter<byte> _values = new(), _continues = new();

    public override Thrift[] Schema =>
    [
        new((3, Optional), (4, Name), (5, 1), (6, List), (10, new Thrift((3, new Thrift())))),
        new((3, Repeated), (4, "list"), (5, 1)),
        new((1, Double), (3, Required), (4, "element")),
    ];

    protected override object[] Path => [Name, "list", "element"];

    public override void Add(ReadOnlySpan<long> values, ReadOnlySpan<byte> levels, List<object> references)
    {
        for (int row = 0; row < values.Length; row++)
        {
            IReadOnlyList<double> items = levels[row] == 0 ? [] : (IReadOnlyList<double>)references[(int)values[row]];
            for (int slot = 0; slot < Math.Max(1, items.Count); slot++)
            {
                Levels.Write([levels[row] == 0 ? NoList : items.Count == 0 ? EmptyList : Item]);
                _continues.Write([(byte)Math.Min(slot, 1)]);
            }

            foreach (double item in items)
            {
                BinaryPrimitives.WriteDoubleLittleEndian(_values.GetSpan(sizeof(double)), item);
                _values.Advance(sizeof(double));
            }
        }
    }

    protected override void AddPage(ParquetPages pages)
    {
        pages.AddLevels(_continues.WrittenSpan);
        pages.AddLevels(Levels.WrittenSpan);
        pages.Body.Write(_values.WrittenSpan);
        _continues.ResetWrittenCount();
        _values.ResetWrittenCount();
    }
}
