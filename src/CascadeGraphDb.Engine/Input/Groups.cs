using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>Helps to lay groups end to end in one flat array, where group g is [starts[g], starts[g + 1]).</summary>
internal static class Groups
{
    /// <summary>Turns sizes, each stored at its group's index plus one, into starts.</summary>
    public static void SizesToStarts(Span<int> starts)
    {
        for (int group = 1; group < starts.Length; group++)
        {
            starts[group] += starts[group - 1];
        }
    }

    /// <summary>Makes a buffer at least this long, and keeps what it holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reserve<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length)
        {
            Array.Resize(ref buffer, 2 * length);
        }
    }

    /// <summary>In ascending times, the first index after this one whose time is later.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int EndOfTie(ReadOnlySpan<long> times, int start)
    {
        int end = start + 1;
        while (end < times.Length && times[end] == times[start])
        {
            end++;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Group<T>(this T[] items, int[] starts, int group) =>
        items.AsSpan(starts[group], starts[group + 1] - starts[group]);
}
