using System.Collections;
using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Engine;

/// <summary>What one seed contributes to one voter.</summary>
/// <param name="SeedId">The seed.</param>
/// <param name="Phi">The entry of the contagion matrix C.</param>
/// <param name="Length">The entry of the length matrix L.</param>
public readonly record struct PhiComponent(string SeedId, WideDouble Phi, WideDouble Length);

/// <summary>A voter's phi vector: a component for each cascade that it is in, in the order of their seeds.</summary>
public readonly struct PhiVector : IEnumerable<PhiComponent>
{
    private readonly string[] _seedIds;

    internal PhiVector(Row row, string[] seedIds) => (Row, _seedIds) = (row, seedIds);

    /// <summary>The number of components.</summary>
    public int Count => Row.Count;

    /// <summary>The seed with the largest component, the earliest on a tie.</summary>
    public string DominantSeed => _seedIds[Row.DominantSeed];

    internal Row Row { get; }

    /// <summary>Whether a normal double can hold every phi and length.</summary>
    public bool FitsDoubles()
    {
        if (Row.Block is RowBlock<double>)
        {
            return true;
        }

        foreach (PhiComponent component in this)
        {
            if (component.Phi.Value is null || component.Length.Value is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The id of one of the story's seeds, which are numbered from 0 in the order of their votes.</summary>
    public string SeedIdOf(int seed) => _seedIds[seed];

    /// <summary>
    /// Copies the components to spans of at least <see cref="Count"/>, which is quicker than walking them. Seeds come
    /// as numbers for <see cref="SeedIdOf"/>, and NaN stands for a value that a normal double cannot hold.
    /// </summary>
    public void CopyTo(Span<int> seeds, Span<double> phi, Span<double> log10Phi, Span<double> lengths)
    {
        if (Row.Block is not RowBlock<double>)
        {
            CopyWide(seeds, phi, log10Phi, lengths);
            return;
        }

        ReadOnlySpan<int> ownSeeds = Row.Seeds;
        ReadOnlySpan<double> ownPhi = Row.Phi<double>(), ownLengths = Row.Lengths<double>();
        for (int slot = 0, count = 0; count < Row.Count; slot++)
        {
            (seeds[count], phi[count], lengths[count]) = (ownSeeds[slot], ownPhi[slot], ownLengths[slot]);
            count += ownPhi[slot] == 0 ? 0 : 1;
        }

        for (int count = 0; count < Row.Count; count++)
        {
            log10Phi[count] = Math.Log10(phi[count]);
        }
    }

    /// <summary>Walks the components without allocating.</summary>
    public Enumerator GetEnumerator() => new(Row, _seedIds);

    IEnumerator<PhiComponent> IEnumerable<PhiComponent>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void CopyWide(Span<int> seeds, Span<double> phi, Span<double> log10Phi, Span<double> lengths)
    {
        for (int slot = Row.Start, count = 0; count < Row.Count; slot++)
        {
            if (Row.Block.PhiAt(slot) is { IsZero: false } value)
            {
                (seeds[count], lengths[count]) = (Row.Block.Seeds[slot], Row.Block.LengthAt(slot).Value ?? double.NaN);
                (phi[count], log10Phi[count]) = (value.Value ?? double.NaN, value.Log10.GetValueOrDefault());
                count++;
            }
        }
    }

    /// <summary>Walks a <see cref="PhiVector"/>.</summary>
    public struct Enumerator : IEnumerator<PhiComponent>
    {
        private readonly Row _row;
        private readonly string[] _seedIds;

        /// <summary>The row's block if it holds plain doubles, which can then be read without a virtual call.</summary>
        private readonly RowBlock<double>? _plain;
        private int _slot;

        internal Enumerator(Row row, string[] seedIds) =>
            (_row, _seedIds, _plain, _slot) = (row, seedIds, row.Block as RowBlock<double>, row.Start - 1);

        /// <inheritdoc/>
        public readonly PhiComponent Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => _plain is null
                ? new(_seedIds[_row.Block.Seeds[_slot]], _row.Block.PhiAt(_slot), _row.Block.LengthAt(_slot))
                : new(_seedIds[_plain.Seeds[_slot]], _plain.Phi[_slot], _plain.Lengths[_slot]);
        }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            // A dense row may have slots of 0.
            int end = _row.Start + _row.Slots;
            do
            {
                _slot++;
            }
            while (_slot < end && (_plain is null ? _row.Block.PhiAt(_slot).IsZero : _plain.Phi[_slot] == 0));

            return _slot < end;
        }

        /// <inheritdoc/>
        public void Reset() => _slot = _row.Start - 1;

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
