namespace CascadeGraphDb.Engine;

/// <summary>
/// SplitMix64. A seeded <see cref="Random"/> has correlated draws, and its sequence may change between versions.
/// </summary>
internal sealed class Dice(int seed, int stream)
{
    private ulong _state = Modular.Scramble(Modular.Scramble((ulong)seed) + (ulong)stream);

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public double Fraction() => Math.ScaleB(Modular.Scramble(_state += 0x9E3779B97F4A7C15) >> 11, -53);

    public int Below(int limit) => (int)(Fraction() * limit);
}
