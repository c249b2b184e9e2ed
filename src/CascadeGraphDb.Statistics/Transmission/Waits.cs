namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Exposures that lasted about equally long without leading to a vote.</summary>
/// <param name="Ticks">Their mean length.</param>
/// <param name="Count">How many they are.</param>
/// <param name="Credit">How many of them are expected to have worked in the next tick.</param>
internal readonly record struct Waits(double Ticks, double Count, double Credit);

/// <summary>Gathers waits by bin, so that a likelihood costs the same for ten exposures as for millions.</summary>
internal sealed class WaitTally
{
    /// <summary>By bin, after a slot for waits of no length. Ticks are summed here, not averaged.</summary>
    private readonly Waits[] _sums = new Waits[DelayBins.Count + 1];

    public void Add(Waits waits)
    {
        ref Waits sum = ref _sums[waits.Ticks < 1 ? 0 : 1 + DelayBins.Of((long)waits.Ticks)];
        sum = new(sum.Ticks + (waits.Ticks * waits.Count), sum.Count + waits.Count, sum.Credit + waits.Credit);
    }

    /// <summary>Hands over what was gathered, and starts afresh.</summary>
    public Waits[] Take()
    {
        Waits[] taken =
            [.. _sums.Where(sum => sum.Count > 0).Select(sum => sum with { Ticks = sum.Ticks / sum.Count })];
        Array.Clear(_sums);
        return taken;
    }
}
