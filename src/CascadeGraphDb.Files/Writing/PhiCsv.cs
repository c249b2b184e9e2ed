using System.Runtime.Intrinsics;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Writes the rows of the phi table, which is most of the output, with the bytes that a <see cref="CsvEncoder"/> would
/// give them. It takes a whole vector at a time, so that its digits can be found with vector instructions.
/// </summary>
internal sealed class PhiCsv(CsvEncoder csv, TextBlocks blocks)
{
    private const int NumbersRoom = (3 * Utf8Cells.Room) + 1;

    /// <summary>Every phi in hand, then their logarithms, then their lengths. NaN stands for an empty cell.</summary>
    private double[] _numbers = [];
    private ShortestDouble[] _spellings = [];
    private string[] _seedIds = [];
    private byte[] _keys = [];

    public void Add(Activation voter)
    {
        int count = voter.Vector.Count;
        if (_seedIds.Length < count)
        {
            int room = (6 * count) + ShortestDoubles.Padding;
            (_seedIds, _numbers, _spellings) = (new string[2 * count], new double[room], new ShortestDouble[room]);
        }

        Take(voter.Vector, count);
        ShortestDoubles.Find(_numbers, _spellings, 3 * count);
        Write(KeysOf(voter), count);
    }

    private void Take(PhiVector vector, int count)
    {
        Span<double> phi = _numbers.AsSpan(0, count), logs = _numbers.AsSpan(count, count);
        Span<double> lengths = _numbers.AsSpan(2 * count, count);
        if (vector.TryCopyTo(_seedIds, phi, lengths))
        {
            for (int index = 0; index < phi.Length; index++)
            {
                logs[index] = Math.Log10(phi[index]);
            }

            return;
        }

        int at = 0;
        foreach (PhiComponent component in vector)
        {
            (_seedIds[at], lengths[at]) = (component.SeedId, component.Length.Value ?? double.NaN);
            (phi[at], logs[at]) = (component.Phi.Value ?? double.NaN, component.Phi.Log10.GetValueOrDefault());
            at++;
        }
    }

    /// <summary>Spells the story and the user, and returns the number of bytes used.</summary>
    private int KeysOf(Activation voter)
    {
        int room = CsvEncoder.RoomFor(voter.StoryId) + CsvEncoder.RoomFor(voter.UserId) + Vector128<byte>.Count;
        _keys = _keys.Length < room ? new byte[2 * room] : _keys;
        int length = csv.Text(voter.StoryId, _keys);
        _keys[length++] = (byte)',';
        length += csv.Text(voter.UserId, _keys.AsSpan(length));
        _keys[length] = (byte)',';
        return length + 1;
    }

    private void Write(int keysLength, int count)
    {
        ShortestDouble[] spellings = _spellings;
        var shortKeys = Vector128.Create<byte>(_keys);
        for (int index = 0; index < count; index++)
        {
            string seedId = _seedIds[index];
            Span<byte> line = blocks.Reserve(keysLength + CsvEncoder.RoomFor(seedId) + NumbersRoom);
            shortKeys.CopyTo(line);
            if (keysLength > Vector128<byte>.Count)
            {
                _keys.AsSpan(0, keysLength).CopyTo(line);
            }

            int used = keysLength + csv.Text(seedId, line[keysLength..]);
            for (int number = index; number < 3 * count; number += count)
            {
                line[used++] = (byte)',';
                used += spellings[number].Lay(line[used..]);
            }

            line[used] = (byte)'\n';
            blocks.Advance(used + 1);
        }
    }
}
