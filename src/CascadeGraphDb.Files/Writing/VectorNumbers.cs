using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>One phi vector after another, as the columns of the phi table.</summary>
internal sealed class VectorNumbers
{
    private int[] _seeds = [];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Seeds => _seeds.AsSpan(0, Count);

    /// <summary>Every phi, then their logarithms, then their lengths. NaN stands for an empty cell.</summary>
    public double[] Numbers { get; private set; } = [];

    public void Take(PhiVector vector)
    {
        Count = vector.Count;
        if (_seeds.Length < Count)
        {
            (_seeds, Numbers) = (new int[2 * Count], new double[(6 * Count) + ShortestDoubles.Padding]);
        }

        vector.CopyTo(_seeds, Numbers, Numbers.AsSpan(Count), Numbers.AsSpan(2 * Count));
    }
}
