using System.Collections.Concurrent;

namespace CascadeGraphDb.Engine;

/// <summary>
/// Solves all stories in rounds, sharing proofs between rounds. Searches get longer only when short ones are
/// exhausted, since an easy story often settles what would be hard in another.
/// </summary>
internal sealed class PuzzleRounds(ListedResults results, ReconstructionOptions options, ParallelOptions parallel)
{
    private const int FirstBudget = 250;
    private const int BudgetGrowth = 4;

    /// <summary>A voter with more sits out the first rounds, whose sharing rules out most at less cost.</summary>
    private const int FewCandidates = 32;
    private const int EasyRounds = 3;

    /// <summary>The solved puzzles, or null where the stories contradict each other under this rule.</summary>
    public StoryPuzzle[]? Solve(LinkSharing sharing)
    {
        using var solvers =
            new ThreadLocal<(ParentEquations Equations, SubsetSearch Search)>(() => (new(), new()), true);
        using var evidence = new ThreadLocal<LinkEvidence>(() => new(results.Users), trackAllValues: true);
        using var memory = new ThreadLocal<ListMemory>(() => new());
        ListedStory[] stories = results.Stories;
        var all = new StoryPuzzle[stories.Length];
        Parallel.For(0, all.Length, parallel, story =>
            all[story] = new StoryPuzzle(stories[story], options.Alpha ?? stories[story].Alpha ?? 1));

        // One large story can outlast all the rest, so it must not start last.
        StoryPuzzle[] largestFirst = [.. all.OrderByDescending(puzzle => puzzle.Parents.Length)];
        int easyRounds = sharing == LinkSharing.Never ? 0 : EasyRounds, round = 0;
        int budget = Math.Min(FirstBudget, options.Budget);
        CancellationToken cancellation = parallel.CancellationToken;
        ForEach((puzzle, solver) => puzzle.Begin(solver, memory.Value!));

        // A story that is at odds with itself has no say about the others.
        StoryPuzzle[] sound = Array.FindAll(all, puzzle => !puzzle.IsInconsistent);
        var votesByFan = VotesByFan(sound, sharing);
        for (round = 1; ; round++)
        {
            bool gained = round <= Math.Max(1, easyRounds);
            Parallel.For(0, votesByFan.Length, parallel, fan =>
            {
                if (evidence.Value!.Share(votesByFan[fan]))
                {
                    gained = true;
                }
            });
            if (sharing != LinkSharing.Never
                && (evidence.Values.Any(part => part.IsContradicted) || sound.Any(puzzle => puzzle.IsInconsistent)))
            {
                return null;
            }

            long longer = Math.Min((long)budget * BudgetGrowth, options.Budget);
            long unfinished = sound.Sum(puzzle => puzzle.Unfinished);
            long stepsLeft = options.TotalBudget - solvers.Values.Sum(solver => solver.Search.Steps);
            if (!gained && (longer == budget || unfinished == 0 || unfinished * longer > stepsLeft))
            {
                return sharing == LinkSharing.Never || AllFitDelays(sound) ? all : null;
            }

            budget = gained ? budget : (int)longer;
            ForEach((puzzle, solver) => puzzle.Solve(solver));
        }

        void ForEach(Action<StoryPuzzle, Solver> act) => Parallel.ForEach(
            Partitioner.Create(largestFirst, EnumerablePartitionerOptions.NoBuffering),
            parallel,
            puzzle => act(puzzle, new(
                solvers.Value.Equations,
                solvers.Value.Search,
                round < easyRounds ? FewCandidates : int.MaxValue,
                budget,
                cancellation)));
    }

    private bool AllFitDelays(StoryPuzzle[] puzzles) => Parallel.ForEach(puzzles, parallel, (puzzle, loop) =>
    {
        if (!puzzle.FitsDelays)
        {
            loop.Stop();
        }
    }).IsCompleted;

    /// <summary>Each user's votes in order of time, without those whose candidates were never listed.</summary>
    private List<FanVote>[] VotesByFan(StoryPuzzle[] puzzles, LinkSharing sharing)
    {
        var byFan = new List<FanVote>?[results.Users];
        bool isDated = sharing == LinkSharing.Dated;
        foreach (StoryPuzzle puzzle in puzzles.Where(
            puzzle => sharing == LinkSharing.Always || (isDated && puzzle.Story.HasTimes)))
        {
            foreach (var (voter, parents) in puzzle.Story.Voters.Zip(puzzle.Parents))
            {
                if (parents.IsListed)
                {
                    (byFan[voter.User] ??= []).Add(new(puzzle.Story, voter, parents, isDated ? voter.At!.Value : 0));
                }
            }
        }

        List<FanVote>[] found = [.. byFan.OfType<List<FanVote>>()];
        Parallel.ForEach(found, parallel, votes => votes.Sort((left, right) => left.At.CompareTo(right.At)));
        return found;
    }
}
