using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Adds lists of numbers with vector instructions, to the same bits as one by one. An item is a <see cref="double"/>,
/// a <see cref="WideDouble"/>, or a <see cref="ulong"/> that is a <see cref="Modular"/> key.
/// </summary>
internal static class Lanes
{
    /// <summary>Adds to a sum, in turn, the lists of its length that start at these places.</summary>
    public static void AddAll<T>(Span<T> sum, ReadOnlySpan<(T[] Items, int Start)> lists)
        where T : struct
    {
        int perVector = Vector<byte>.Count / Unsafe.SizeOf<T>(), done = 0;

        // Four vectors of the sum stay in registers while every list passes, which leaves only the lists to be read.
        for (; done + (4 * perVector) <= sum.Length; done += 4 * perVector)
        {
            ref Vector<ulong> total = ref Unsafe.As<T, Vector<ulong>>(ref sum[done]);
            var (first, second, third, fourth) = (At(total, 0), At(total, 1), At(total, 2), At(total, 3));
            foreach (var (items, start) in lists)
            {
                ref Vector<ulong> more = ref Unsafe.As<T, Vector<ulong>>(ref items[start + done]);
                (first, second) = (Add<T>(first, At(more, 0)), Add<T>(second, At(more, 1)));
                (third, fourth) = (Add<T>(third, At(more, 2)), Add<T>(fourth, At(more, 3)));
            }

            Span<Vector<ulong>> totals = MemoryMarshal.CreateSpan(ref total, 4);
            (totals[0], totals[1], totals[2], totals[3]) = (first, second, third, fourth);
        }

        for (; done + perVector <= sum.Length; done += perVector)
        {
            ref Vector<ulong> total = ref Unsafe.As<T, Vector<ulong>>(ref sum[done]);
            Vector<ulong> running = total;
            foreach (var (items, start) in lists)
            {
                running = Add<T>(running, Unsafe.As<T, Vector<ulong>>(ref items[start + done]));
            }

            total = running;
        }

        for (; done < sum.Length; done++)
        {
            T running = sum[done];
            foreach (var (items, start) in lists)
            {
                running = Add(running, items[start + done]);
            }

            sum[done] = running;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> At(in Vector<ulong> first, int index) => Unsafe.Add(ref Unsafe.AsRef(in first), index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Add<T>(Vector<ulong> left, Vector<ulong> right) =>
        typeof(T) == typeof(double) ? (left.As<ulong, double>() + right.As<ulong, double>()).As<double, ulong>()
        : typeof(T) == typeof(ulong) ? Modular.Add(left, right)
        : WideDouble.Add(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Add<T>(T left, T right) =>
        typeof(T) == typeof(double) ? (T)(object)((double)(object)left! + (double)(object)right!)
        : typeof(T) == typeof(ulong) ? (T)(object)Modular.Add((ulong)(object)left!, (ulong)(object)right!)
        : (T)(object)((WideDouble)(object)left! + (WideDouble)(object)right!);
}
