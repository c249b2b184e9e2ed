using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>What a <see cref="Simulation"/> does. A value out of range throws <see cref="InputException"/>.</summary>
public sealed record SimulationOptions
{
    /// <summary>The chance that a vote makes a fan vote, from 0 to 1. The default is 0.5.</summary>
    public double Alpha { get; init => field = Within(value, 0, 1, "Alpha"); } = 0.5;

    /// <summary>The number of stories. The default is 100.</summary>
    public int Stories { get; init => field = (int)Within(value, 1, 1e7, "The number of stories"); } = 100;

    /// <summary>The users, drawn from those who have fans, who vote at a story's start. The default is 1.</summary>
    public int Starters { get; init => field = (int)Within(value, 1, 1e7, "The number of starters"); } = 1;

    /// <summary>The users, drawn from all, who find a story on their own in its first day. The default is 0.</summary>
    public int Spontaneous { get; init => field = (int)Within(value, 0, 1e7, "The number of spontaneous votes"); }

    /// <summary>
    /// The mean seconds that a fan takes to act. Delays are exponential, rounded up to whole seconds, so 0 gives
    /// rounds of one second. The default is 3,600.
    /// </summary>
    public double MeanDelay { get; init => field = Within(value, 0, 1e7, "The mean delay"); } = 3600;

    /// <summary>The voting rings to plant, each in a story of its own. The default is 0.</summary>
    public int Rings { get; init => field = (int)Within(value, 0, 1e7, "The number of rings"); }

    /// <summary>
    /// The accounts in a ring. They all watch each other, and vote within minutes. The default is 10.
    /// </summary>
    public int RingSize { get; init => field = (int)Within(value, 2, 1000, "The size of a ring"); } = 10;

    /// <summary>The same seed gives the same votes. The default is 1.</summary>
    public int RandomSeed { get; init; } = 1;

    internal static double Within(double value, double low, double high, string name) => value >= low && value <= high
        ? value
        : throw new InputException(
            string.Create(CultureInfo.InvariantCulture, $"{name} must be from {low} to {high:N0}, not {value}."));
}
