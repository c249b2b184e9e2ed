using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>The active edges that can be recovered from result tables alone.</summary>
public sealed class Reconstruction
{
    private readonly StoryPuzzle[] _puzzles;
    private readonly CascadeOptions _edges;

    private Reconstruction(StoryPuzzle[] puzzles, LinkSharing sharing, CascadeOptions edges)
    {
        (_puzzles, Sharing, _edges) = (puzzles, sharing, edges);
        foreach (ListedVoter voter in puzzles.SelectMany(puzzle => puzzle.Story.Voters))
        {
            ActiveEdges += voter.InDegree;
            PhiComponents += voter.CascadeCount;
        }
    }

    /// <summary>The rule by which stories shared proofs: the one asked for, or none where it cannot hold.</summary>
    public LinkSharing Sharing { get; }

    /// <summary>Whether the stories contradicted the rule that was asked for, and so were each solved alone.</summary>
    public bool StoriesDisagree { get; private init; }

    /// <summary>The true number of edges, which the in-degrees give.</summary>
    public long ActiveEdges { get; }

    /// <summary>The rows of the phi table.</summary>
    public long PhiComponents { get; }

    /// <summary>The size of the phi form: for each component, two 4-byte ids and the doubles C and L.</summary>
    public long PhiBytes => 24 * PhiComponents;

    /// <summary>The size of the edge list: for each edge, two 4-byte ids.</summary>
    public long EdgeListBytes => 8 * ActiveEdges;

    /// <summary>Each voter who has parents, by story and order.</summary>
    public IEnumerable<RecoveredVoter> Voters => Fans().Select(fan => new RecoveredVoter(
        fan.Story.Id, fan.Voter.Id, fan.Status, fan.Voter.InDegree, fan.Parents.Proven.Length));

    /// <summary>The proven edges, and for other voters one set that fits if any was found.</summary>
    public IEnumerable<RecoveredEdge> Edges
    {
        get
        {
            foreach (var (story, fan, parents, status) in Fans())
            {
                bool isExact = status == RecoveryStatus.Exact;
                int[] friends = isExact ? [.. parents.Proven] : [.. parents.Proven.Union(parents.Search.Guess)];
                Array.Sort(friends);
                foreach (int friend in friends)
                {
                    RecoveryStatus known = isExact || parents.Proven.Contains(friend) ? RecoveryStatus.Exact : status;
                    yield return new(story.Id, story.Voters[friend].Id, fan.Id, known);
                }
            }
        }
    }

    /// <summary>Recovers what it can. The result depends on neither the threads nor the order of the rows.</summary>
    /// <param name="read">
    /// Hands a sink the rows of <see cref="ResultTables.Activations"/> or of <see cref="ResultTables.Phi"/>.
    /// </param>
    /// <param name="options">How hard to try.</param>
    /// <param name="threads">How many stories are in hand at once. The default is one for each core.</param>
    /// <param name="cancellation">Stops the work between voters.</param>
    /// <exception cref="InputException">
    /// The tables lack something, or were not computed with the alpha given.
    /// </exception>
    public static Reconstruction From(
        Action<Table, IRowSink> read,
        ReconstructionOptions? options = null,
        int? threads = null,
        CancellationToken cancellation = default)
    {
        options ??= new ReconstructionOptions();
        var results = new ListedResults(read, options.Edges);
        if (options.Alpha is { } alpha && results.Stories is [var first, ..]
            && !Array.Exists(results.Stories, story => Math.Abs((story.Alpha ?? 0) - alpha) < 1e-9 * alpha))
        {
            throw new InputException(FormattableString.Invariant(
                $"These results were not computed with alpha {alpha}: story '{first.Id}' has {first.Alpha}."));
        }

        var rounds = new PuzzleRounds(results, options, new ParallelOptions
        {
            MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount,
            CancellationToken = cancellation,
        });
        LinkSharing sharing = SharingFor(results.Stories, options);
        return rounds.Solve(sharing) is { } puzzles
            ? new(puzzles, sharing, options.Edges)
            : new(rounds.Solve(LinkSharing.Never)!, LinkSharing.Never, options.Edges) { StoriesDisagree = true };
    }

    /// <summary>
    /// Holds the exact edges, and all edges, against a network's active edges, or its links where it lacks the story.
    /// </summary>
    public (RecoveryScore Exact, RecoveryScore All) Score(Network truth)
    {
        var users = truth.UserIds.Index().ToDictionary(user => user.Item, user => user.Index);
        var finder = new SubgraphFinder(truth, _edges);
        RecoveryScore exact = new(0, 0, ActiveEdges), all = exact;
        HashSet<(int Friend, int Fan)>? active = null;
        string? storyId = null;
        foreach (RecoveredEdge edge in Edges)
        {
            if (storyId != edge.StoryId)
            {
                int story = truth.FindStory(storyId = edge.StoryId);
                active = story >= 0 && !truth.VotersOf(story).IsEmpty ? EdgesOf(finder.Find(story)) : null;
            }

            bool isTrue = users.TryGetValue(edge.Fan, out int fan) && users.TryGetValue(edge.Friend, out int friend)
                && (active?.Contains((friend, fan)) ?? truth.Links.FriendsOf(fan).Contains(friend));
            all = Plus(all, isTrue);
            exact = edge.Status == RecoveryStatus.Exact ? Plus(exact, isTrue) : exact;
        }

        return (exact, all);

        static RecoveryScore Plus(RecoveryScore score, bool isTrue) =>
            score with { Claimed = score.Claimed + 1, Correct = score.Correct + (isTrue ? 1 : 0) };
    }

    private static HashSet<(int Friend, int Fan)> EdgesOf(CascadeGraph graph) =>
    [
        .. from fan in Enumerable.Range(0, graph.Count)
           from friend in graph.ParentsOf(fan).ToArray()
           select (graph.Users[friend], graph.Users[fan]),
    ];

    private static LinkSharing SharingFor(ListedStory[] stories, ReconstructionOptions options)
    {
        // A stated edge is no link, and without times a missing edge may only have come too late.
        if (Array.Exists(stories, story =>
            story.Voters.Exists(voter => voter.MayBeStated) || (options.MaxDelay is not null && !story.HasTimes)))
        {
            return LinkSharing.Never;
        }

        bool hasTimes = Array.Exists(stories, story => story.HasTimes);
        return options.Sharing == LinkSharing.Dated && !hasTimes ? LinkSharing.Always : options.Sharing;
    }

    private IEnumerable<(ListedStory Story, ListedVoter Voter, ParentSet Parents, RecoveryStatus Status)> Fans()
    {
        var unknown = new ParentSet();
        foreach (StoryPuzzle puzzle in _puzzles)
        {
            for (int index = 0; index < puzzle.Parents.Length; index++)
            {
                var (voter, parents) = (puzzle.Story.Voters[index], puzzle.Parents[index]);
                if (voter.InDegree > 0)
                {
                    yield return puzzle.IsInconsistent
                        ? (puzzle.Story, voter, unknown, RecoveryStatus.Inconsistent)
                        : (puzzle.Story, voter, parents, parents.Status);
                }
            }
        }
    }
}
