using System.Collections;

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

    /// <summary>Walks the components without allocating.</summary>
    public Enumerator GetEnumerator() => new(Row, _seedIds);

    IEnumerator<PhiComponent> IEnumerable<PhiComponent>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Walks a <see cref="PhiVector"/>.</summary>
    public struct Enumerator : IEnumerator<PhiComponent>
    {
        private readonly Row _row;
        private readonly string[] _seedIds;
        private int _next;

        internal Enumerator(Row row, string[] seedIds) => (_row, _seedIds, _next) = (row, seedIds, row.Start);

        /// <inheritdoc/>
        public PhiComponent Current { get; private set; }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            while (_next < _row.Start + _row.Slots)
            {
                int slot = _next++;
                if (_row.Block.PhiAt(slot) is { IsZero: false } phi)
                {
                    Current = new(_seedIds[_row.Block.Seeds[slot]], phi, _row.Block.LengthAt(slot));
                    return true;
                }
            }

            return false;
        }

        /// <inheritdoc/>
        public void Reset() => _next = _row.Start;

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
