using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>
/// One voter's rows of C and L, as a slice of shared arrays. A slot names its seed, and seeds ascend. A dense row
/// has a slot for every seed from its first to its last, with a phi of 0 for those that do not reach the voter.
/// </summary>
/// <param name="Block">The arrays that hold the slots.</param>
/// <param name="Start">The first slot.</param>
/// <param name="Slots">The number of slots.</param>
/// <param name="Count">The number of slots that are not 0.</param>
/// <param name="DominantSeed">The seed with the largest phi, the earliest on a tie.</param>
internal readonly record struct Row(RowBlock Block, int Start, int Slots, int Count, int DominantSeed)
{
    public Span<int> Seeds => Block.Seeds.AsSpan(Start, Slots);

    /// <summary>Each component as a polynomial, evaluated modulo a prime. Equal keys mean the same tier.</summary>
    public Span<ulong> Keys => Block.Keys.AsSpan(Start, Slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Phi<T>()
        where T : struct => ((RowBlock<T>)Block).Phi.AsSpan(Start, Slots);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Lengths<T>()
        where T : struct => ((RowBlock<T>)Block).Lengths.AsSpan(Start, Slots);
}

/// <summary>Room for many rows, which saves an allocation for each and any copying as a matrix grows.</summary>
internal abstract class RowBlock(int capacity)
{
    public int[] Seeds { get; } = GC.AllocateUninitializedArray<int>(capacity);

    public ulong[] Keys { get; } = GC.AllocateUninitializedArray<ulong>(capacity);

    public abstract WideDouble PhiAt(int slot);

    public abstract WideDouble LengthAt(int slot);
}

internal sealed class RowBlock<T>(int capacity) : RowBlock(capacity)
    where T : struct
{
    public T[] Phi { get; } = GC.AllocateUninitializedArray<T>(capacity);

    public T[] Lengths { get; } = GC.AllocateUninitializedArray<T>(capacity);

    public override WideDouble PhiAt(int slot) => Real.Widen(Phi[slot]);

    public override WideDouble LengthAt(int slot) => Real.Widen(Lengths[slot]);
}
