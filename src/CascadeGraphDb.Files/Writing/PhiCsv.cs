using System.Runtime.CompilerServices;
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

    private readonly VectorNumbers _vector = new();
    private ShortestDouble[] _spellings = [];

    /// <summary>The story's seeds, each spelled once, and then the keys of the voter in hand.</summary>
    private byte[] _texts = [];
    private int[] _seedStarts = [];

    public void Add(StoryResult story)
    {
        int seedsEnd = 0;
        _seedStarts = new int[story.Cascades.Count + 1];
        for (int seed = 0; seed < story.Cascades.Count; seed++)
        {
            _seedStarts[seed + 1] = seedsEnd = Spell(story.Activations[0].Vector.SeedIdOf(seed), seedsEnd);
        }

        int storyEnd = Spell(story.Story.StoryId, seedsEnd);
        foreach (Activation voter in story.Activations)
        {
            _vector.Take(voter.Vector);
            if (_spellings.Length < _vector.Numbers.Length)
            {
                _spellings = new ShortestDouble[_vector.Numbers.Length];
            }

            ShortestDoubles.Find(_vector.Numbers, _spellings, 3 * _vector.Count);
            Write(seedsEnd, Spell(voter.UserId, storyEnd) - seedsEnd);
        }
    }

    /// <summary>Most ids fit one vector, and copying all of that is quicker than copying just them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ReadOnlySpan<byte> from, int length, Span<byte> into)
    {
        Vector128.Create(from).CopyTo(into);
        if (length > Vector128<byte>.Count)
        {
            from[..length].CopyTo(into);
        }
    }

    /// <summary>Adds an id and its comma to the texts, and returns their end.</summary>
    private int Spell(string id, int start)
    {
        int room = start + CsvEncoder.RoomFor(id) + 1 + Vector128<byte>.Count;
        if (_texts.Length < room)
        {
            Array.Resize(ref _texts, 2 * room);
        }

        int end = start + csv.Text(id, _texts.AsSpan(start));
        _texts[end] = (byte)',';
        return end + 1;
    }

    private void Write(int keysStart, int keysLength)
    {
        ReadOnlySpan<ShortestDouble> spellings = _spellings;
        ReadOnlySpan<int> seeds = _vector.Seeds, starts = _seedStarts;
        ReadOnlySpan<byte> texts = _texts, keys = texts[keysStart..];
        for (int index = 0; index < seeds.Length; index++)
        {
            int seedStart = starts[seeds[index]], seedLength = starts[seeds[index] + 1] - seedStart;
            int used = keysLength + seedLength;
            Span<byte> line = blocks.Reserve(used + NumbersRoom);
            Copy(keys, keysLength, line);
            Copy(texts[seedStart..], seedLength, line[keysLength..]);
            for (int number = index; number < 3 * seeds.Length; number += seeds.Length)
            {
                used += spellings[number].Lay(line[used..]);
                line[used++] = (byte)',';
            }

            line[used - 1] = (byte)'\n';
            blocks.Advance(used);
        }
    }
}
