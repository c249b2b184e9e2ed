using System.Numerics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Sorts distinct numbers from 0 up. Where they lie close together it sets a bit for each and reads the bits back,
/// which makes no comparison that a processor could guess wrong. It serves one thread.
/// </summary>
internal sealed class DistinctSorter
{
    private ulong[] _bits = [];

    public void Sort(Span<int> numbers)
    {
        int least = int.MaxValue, most = 0;
        foreach (int number in numbers)
        {
            (least, most) = (Math.Min(least, number), Math.Max(most, number));
        }

        if (numbers.Length < 4 || (most - least) / 64 > 4 * numbers.Length)
        {
            numbers.Sort();
            return;
        }

        Groups.Reserve(ref _bits, (most >> 6) + 1);
        Span<ulong> words = _bits;
        foreach (int number in numbers)
        {
            words[number >> 6] |= 1UL << number;
        }

        for (int word = least >> 6, count = 0; count < numbers.Length; words[word++] = 0)
        {
            for (ulong bits = words[word]; bits != 0; bits &= bits - 1)
            {
                numbers[count++] = (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }
    }
}
