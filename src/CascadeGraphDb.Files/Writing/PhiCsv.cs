using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Writes the rows of the phi table, which is most of the output, with the bytes that a <see cref="CsvEncoder"/> would
/// give them. It takes a run of components at a time, so that their digits can be found with vector instructions.
/// </summary>
internal sealed class PhiCsv(CsvEncoder csv, TextBlocks blocks)
{
    private const int Run = 64;

    /// <summary>Phi, its logarithm and the length of each component in hand. NaN stands for an empty cell.</summary>
    private readonly double[] _numbers = new double[(3 * Run) + ShortestDoubles.Padding];
    private readonly ShortestDouble[] _spellings = new ShortestDouble[(3 * Run) + ShortestDoubles.Padding];
    private readonly string[] _seedIds = new string[Run];
    private byte[] _keys = [];
    private int _keysLength;

    public void Add(Activation voter)
    {
        int room = CsvEncoder.RoomFor(voter.StoryId) + CsvEncoder.RoomFor(voter.UserId) + 2;
        _keys = _keys.Length < room ? new byte[2 * room] : _keys;
        _keysLength = csv.Text(voter.StoryId, _keys);
        _keys[_keysLength++] = (byte)',';
        _keysLength += csv.Text(voter.UserId, _keys.AsSpan(_keysLength));
        _keys[_keysLength++] = (byte)',';

        int count = 0;
        foreach (PhiComponent component in voter.Vector)
        {
            if (count == Run)
            {
                Write(count);
                count = 0;
            }

            _numbers[3 * count] = component.Phi.Value ?? double.NaN;
            _numbers[(3 * count) + 1] = component.Phi.Log10.GetValueOrDefault();
            _numbers[(3 * count) + 2] = component.Length.Value ?? double.NaN;
            _seedIds[count++] = component.SeedId;
        }

        Write(count);
    }

    private void Write(int count)
    {
        Span<ShortestDouble> spellings = _spellings;
        ShortestDoubles.Find(_numbers, spellings, 3 * count);
        ReadOnlySpan<byte> keys = _keys.AsSpan(0, _keysLength);
        foreach (string seedId in _seedIds.AsSpan(0, count))
        {
            Span<byte> line = blocks.Reserve(keys.Length + CsvEncoder.RoomFor(seedId) + (3 * Utf8Cells.Room) + 1);
            keys.CopyTo(line);
            int used = keys.Length + csv.Text(seedId, line[keys.Length..]);
            foreach (ref ShortestDouble number in spellings[..3])
            {
                line[used++] = (byte)',';
                used += number.Lay(line[used..]);
            }

            line[used] = (byte)'\n';
            blocks.Advance(used + 1);
            spellings = spellings[3..];
        }
    }
}
