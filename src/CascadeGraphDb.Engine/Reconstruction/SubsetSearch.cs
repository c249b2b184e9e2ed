using System.Runtime.Intrinsics;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Goes through every set of candidates that fits a voter's equations, to find who is in all of them and who is in
/// none. Twins are only counted, as if the first were always taken first. It serves one thread.
/// </summary>
internal sealed class SubsetSearch
{
    private const int StepsOfLookUp = 4;

    /// <summary>Bounds the memory of the table of bounds, at 128 bytes a cell.</summary>
    private const int MostCells = 250_000;

    private readonly SearchSpace _space = new();
    private readonly TailSubsets _tail = new();
    private bool[] _taken = [], _everTaken = [], _everLeft = [];
    private int[]? _firstFit;
    private bool _hasSecondFit, _needsDeepest;
    private long _stepsLeft;

    /// <summary>The first item of which a search that ran out has shown nothing.</summary>
    private int _unexplored;

    /// <summary>The steps of all searches so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Settles what it can of the open verdicts. It returns null where nothing fits.</summary>
    public SearchOutcome? Run(ParentEquations equations, ParentSet parents, Span<Verdict> verdicts, int budget)
    {
        int count = verdicts.Count(Verdict.Open), cells = count * equations.Missing;
        if (cells > MostCells || cells / 4 > budget)
        {
            return SearchOutcome.None with { Budget = budget, Candidates = count };
        }

        _space.Load(equations, verdicts);
        _tail.Load(_space, budget / 8);
        (_taken, _everTaken, _everLeft) = (new bool[count], new bool[count], new bool[count]);
        (_firstFit, _hasSecondFit, _needsDeepest, _unexplored) = (null, false, equations.NeedsDeepest, count);
        _stepsLeft = budget - (2 * _tail.Count);
        bool complete = !_space.CanReach(0, _space.Missing, _space.Target.Terms)
            || Visit(0, _space.Missing, _space.Target.Terms, _space.Target.Rank.Key);
        Steps += budget - _stepsLeft + (cells / 4);
        if (complete && _firstFit is null)
        {
            return null;
        }

        Judge(verdicts);
        RecoveryStatus status = _hasSecondFit ? RecoveryStatus.Ambiguous
            : complete ? RecoveryStatus.TierLevel : RecoveryStatus.OutOfBudget;
        int[] guess = Array.ConvertAll(_firstFit ?? [], candidate => parents.Open[candidate]);
        return new SearchOutcome(status, guess, complete, budget, verdicts.Count(Verdict.Open));
    }

    private void Judge(Span<Verdict> verdicts)
    {
        for (int first = 0, end; first < _unexplored && (end = _space.AfterTwins(first)) <= _unexplored; first = end)
        {
            Verdict verdict = !_everTaken[first] ? Verdict.NotParent
                : !_everLeft[end - 1] ? Verdict.Parent : Verdict.Open;
            for (int item = first; item < end; item++)
            {
                verdicts[_space.Items[item].Rank.Candidate] = verdict;
            }
        }
    }

    /// <summary>Tries an item in and then out. It returns false once the budget is spent.</summary>
    private bool Visit(int item, int missing, Vector512<double> rest, double key)
    {
        if (--_stepsLeft < 0)
        {
            return GiveUp(item);
        }

        if (item == _tail.Start)
        {
            return VisitTail(missing, rest, key);
        }

        ref readonly SearchItem next = ref _space.Items[item];
        bool canLeave = _space.CanReach(_space.AfterTwins(item), missing, rest);
        if (_space.CanReach(item + 1, missing - 1, rest - next.Terms))
        {
            _taken[item] = true;
            bool finished = Visit(item + 1, missing - 1, rest - next.Terms, key - next.Rank.Key);
            _taken[item] = false;
            if (!finished)
            {
                _unexplored = canLeave ? item : _unexplored;
                return false;
            }
        }

        return !canLeave || Visit(_space.AfterTwins(item), missing, rest, key);
    }

    private bool VisitTail(int missing, Vector512<double> rest, double key)
    {
        _stepsLeft -= StepsOfLookUp;
        foreach (var (_, subset) in _tail.Near(key, missing, _space.Tolerance))
        {
            if ((_stepsLeft -= 1 + (_taken.Length / 8)) < 0)
            {
                return GiveUp(_tail.Start);
            }

            Vector512<double> left = rest;
            for (int item = _tail.Start; item < _taken.Length; item++)
            {
                _taken[item] = ((subset >> (_taken.Length - 1 - item)) & 1) != 0;
                left -= _taken[item] ? _space.Items[item].Terms : default;
            }

            if (_space.CanReach(_taken.Length, missing - (int)ulong.PopCount(subset), left))
            {
                NoteFit();
            }
        }

        return true;
    }

    private void NoteFit()
    {
        bool hasDeepest = !_needsDeepest;
        for (int item = 0; item < _taken.Length && !hasDeepest; item++)
        {
            hasDeepest = _taken[item] && _space.Items[item].Rank.IsDeepest;
        }

        if (hasDeepest)
        {
            _hasSecondFit = _firstFit is not null;
            _firstFit ??= [.. TakenItems().Select(item => _space.Items[item].Rank.Candidate)];
            NotePossible(_taken.Length);
        }
    }

    private IEnumerable<int> TakenItems() => Enumerable.Range(0, _taken.Length).Where(item => _taken[item]);

    /// <summary>The path that the search was on may yet lead to a fit, so it counts as one as far as it goes.</summary>
    private bool GiveUp(int item)
    {
        NotePossible(_unexplored = item);
        return false;
    }

    private void NotePossible(int items)
    {
        var (taken, everTaken, everLeft) = (_taken, _everTaken, _everLeft);
        for (int item = 0; item < items; item++)
        {
            everTaken[item] |= taken[item];
            everLeft[item] |= !taken[item];
        }
    }
}
