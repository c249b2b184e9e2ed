namespace CascadeGraphDb.Statistics.Inference;

/// <summary>How often users with no voting friend vote, as one story's life goes on.</summary>
internal sealed class UnpromptedVotes
{
    /// <summary>Fewer would make a period's rate noisy, and more would blur a story's rise and fall.</summary>
    public const int SeedsInPeriod = 10;

    private readonly List<long> _ends = [];
    private readonly List<(int Seeds, double Chances)> _periods = [];

    /// <summary>
    /// Adds the time up to an instant: its seeds, and its ticks times the users who could have been one.
    /// </summary>
    public void Add(long until, int seeds, double chances)
    {
        if (_periods.Count == 0 || _periods[^1].Seeds >= SeedsInPeriod)
        {
            _periods.Add(default);
            _ends.Add(0);
        }

        (_periods[^1], _ends[^1]) = ((_periods[^1].Seeds + seeds, _periods[^1].Chances + chances), until);
    }

    /// <summary>The chance that one user votes unprompted in the tick of an instant that has been added.</summary>
    public double ChanceAt(long instant)
    {
        int found = _ends.BinarySearch(instant);
        var (seeds, chances) = _periods[found < 0 ? ~found : found];
        return seeds == 0 ? 0 : seeds / chances;
    }
}
