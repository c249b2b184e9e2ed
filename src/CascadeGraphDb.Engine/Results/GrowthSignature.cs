namespace CascadeGraphDb.Engine;

/// <summary>How phi moves from each member of a cascade to the next, the seed aside.</summary>
/// <param name="Level">Steps at which it stays the same, or rises at a voter with one parent: branching.</param>
/// <param name="Falling">Steps at which it falls: chaining.</param>
/// <param name="Rising">Steps at which it rises at a voter with several parents: community.</param>
public readonly record struct GrowthSignature(int Level, int Falling, int Rising)
{
    /// <summary>The default of <see cref="CascadeOptions.EarlyVotes"/>, as in the paper.</summary>
    public const int EarlyVotes = 100;

    /// <summary>All steps. A seed with one fan has none, and so no shares.</summary>
    public int Steps => Level + Falling + Rising;

    /// <summary>The share of steps that are level.</summary>
    public double? Branching => Share(Level);

    /// <summary>The share of steps that fall.</summary>
    public double? Chaining => Share(Falling);

    /// <summary>The share of steps that rise.</summary>
    public double? Community => Share(Rising);

    internal GrowthSignature Plus(GrowthSignature other) =>
        new(Level + other.Level, Falling + other.Falling, Rising + other.Rising);

    private double? Share(int steps) => Steps == 0 ? null : (double)steps / Steps;
}
