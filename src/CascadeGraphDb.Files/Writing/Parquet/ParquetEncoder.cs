using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Turns one thread's rows into columns, so that little is left for the one thread that writes.</summary>
internal sealed class ParquetEncoder(Table table, Action<ParquetBlock> append, Action<Block> emit) : IRowEncoder
{
    private const int PhiKeys = 3, PhiNumbers = 3;

    private readonly ColumnType[] _types = [.. table.Columns.Select(column => column.Type)];
    private readonly VectorNumbers _vector = new();
    private ParquetBlock? _block;

    /// <summary>By seed of the story in hand, one more than its place among the block's references.</summary>
    private int[] _seedPlaces = [];

    public void Add(ReadOnlySpan<Cell> row)
    {
        ParquetBlock block = WithRoom();
        for (int column = 0, at = block.Rows++; column < row.Length; column++)
        {
            ref readonly Cell cell = ref row[column];
            block.Levels(column)[at] = cell.IsEmpty ? (byte)0 : (byte)1;
            block.Values(column)[at] = _types[column] switch
            {
                ColumnType.Text when !cell.IsEmpty => PlaceOf(cell.Text, block, column),
                ColumnType.Reals when !cell.IsEmpty => block.Refer(cell.Reals),
                _ => cell.Whole,
            };
        }
    }

    public void AddVectors(StoryResult story)
    {
        _seedPlaces = new int[story.Cascades.Count];
        foreach (Activation voter in story.Activations)
        {
            _vector.Take(voter.Vector);
            for (int done = 0; done < _vector.Count;)
            {
                done += AddComponents(voter, done);
            }
        }
    }

    public void Flush()
    {
        if (_block is not { } block)
        {
            return;
        }

        _block = null;
        Array.Clear(_seedPlaces);
        emit(new Block(AppendAndReturn, block.Memory.Length));

        void AppendAndReturn()
        {
            append(block);
            BlockMemory.Return(block.Memory);
        }
    }

    /// <summary>The last row's place if that has the same text, as it has the same story.</summary>
    private static long PlaceOf(string text, ParquetBlock block, int column)
    {
        int above = block.Rows - 2;
        return above >= 0 && block.Levels(column)[above] != 0 && block.Values(column)[above] is var place
            && ReferenceEquals(block.References[(int)place], text) ? place : block.Refer(text);
    }

    /// <summary>Adds as many as the block has room for, and returns their number.</summary>
    private int AddComponents(Activation voter, int first)
    {
        ParquetBlock block = WithRoom();
        int at = block.Rows++, count = Math.Min(_vector.Count - first, block.Capacity - at);
        block.Values(0).Slice(at, count).Fill(PlaceOf(voter.StoryId, block, 0));
        block.Values(1).Slice(at, count).Fill(block.Refer(voter.UserId));
        Span<long> places = block.Values(2).Slice(at, count);
        ReadOnlySpan<int> seeds = _vector.Seeds.Slice(first, count);
        for (int row = 0; row < seeds.Length; row++)
        {
            ref int place = ref _seedPlaces[seeds[row]];
            place = place > 0 ? place : block.Refer(voter.Vector.SeedIdOf(seeds[row])) + 1;
            places[row] = place - 1;
        }

        for (int column = 0; column < PhiKeys; column++)
        {
            block.Levels(column).Slice(at, count).Fill(1);
        }

        for (int number = 0; number < PhiNumbers; number++)
        {
            ReadOnlySpan<double> values = _vector.Numbers.AsSpan((number * _vector.Count) + first, count);
            Span<long> bits = block.Values(PhiKeys + number)[at..];
            Span<byte> levels = block.Levels(PhiKeys + number)[at..];
            for (int row = 0; row < values.Length; row++)
            {
                bits[row] = BitConverter.DoubleToInt64Bits(values[row]);
                levels[row] = double.IsNaN(values[row]) ? (byte)0 : (byte)1;
            }
        }

        block.Rows = at + count;
        return count;
    }

    private ParquetBlock WithRoom()
    {
        if (_block is not null && _block.Rows == _block.Capacity)
        {
            Flush();
        }

        return _block ??= new ParquetBlock(_types.Length);
    }
}
