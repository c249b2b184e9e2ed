namespace CascadeGraphDb.Engine;

/// <summary>
/// Runs the cascade generating function on one vote at a time, with the batch engine's results. A vote in time order
/// costs a look-up for each of the voter's friends, and the sum of their vectors. It serves one thread.
/// </summary>
public sealed class StreamingAnalyzer
{
    /// <summary>Only the latest are remembered, so that memory stays bounded.</summary>
    private const int MostExpiredIds = 100_000;

    private readonly StreamContext _context;
    private readonly StreamOptions _options;
    private readonly Dictionary<string, LinkedListNode<LiveStory>> _stories = [];
    private readonly LinkedList<LiveStory> _idlestFirst = [];
    private readonly HashSet<string> _expired = [];
    private readonly Queue<string> _expiredInTurn = [];
    private long _now = Instant.Earliest;

    /// <summary>Prepares to take votes.</summary>
    /// <param name="network">The fan links and seed weights. Its own votes play no part.</param>
    /// <param name="report">Takes each result, before the call that caused it returns.</param>
    /// <param name="cascades">How cascades are computed. The limit on phi components does not apply.</param>
    /// <param name="options">How long stories are kept.</param>
    public StreamingAnalyzer(
        Network network, Action<StreamUpdate> report, CascadeOptions? cascades = null, StreamOptions? options = null) =>
        (_context, _options) = (new StreamContext(network, cascades ?? new(), report), options ?? new());

    /// <summary>The stories in memory.</summary>
    public int LiveStories => _stories.Count;

    /// <summary>The stories forgotten for being idle.</summary>
    public long ExpiredStories { get; private set; }

    /// <summary>
    /// Of the last 100,000 of those, the ones that had another vote, and so began again from nothing.
    /// </summary>
    public long RestartedStories { get; private set; }

    /// <summary>The votes that came after a later one on the same story, repeats aside.</summary>
    public long LateVotes { get; private set; }

    /// <summary>The votes whose user no link names.</summary>
    public long VotesWithoutLinks { get; private set; }

    /// <summary>The stated parents of the stories that have ended. Ignored ones are not counted.</summary>
    public ParentCounts ParentCounts { get; private set; } = ParentCounts.None;

    /// <summary>
    /// Takes a vote made at an <see cref="Instant"/>, and reports it with any corrections that it causes.
    /// </summary>
    public void Add(string user, string story, long at) => Add(user, story, at, parent: null);

    /// <summary>Takes a vote that names the user whom it came from. A null or empty parent names nobody.</summary>
    public void Add(string user, string story, long at, string? parent)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(at, Instant.Earliest);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(at, Instant.Latest);
        _now = Math.Max(_now, at);
        ExpireIdleStories();
        if (_stories.TryGetValue(story, out LinkedListNode<LiveStory>? live))
        {
            _idlestFirst.Remove(live);
        }
        else
        {
            _stories[story] = live = new(new LiveStory(story, _context));
            RestartedStories += _expired.Remove(story) ? 1 : 0;
        }

        _idlestFirst.AddLast(live);
        live.Value.HeardAt = _now;
        bool hasParent = !string.IsNullOrEmpty(parent) && _context.ParentUse != ParentUse.Ignore;
        Voter voter = _context.VoterOf(user, at) with { Parent = hasParent ? parent : null };
        VotesWithoutLinks += voter.User == Voter.Stranger ? 1 : 0;
        LateVotes += live.Value.Add(voter) ? 1 : 0;
    }

    /// <summary>Ends every story: reports the corrections that a large tie put off, and any final updates.</summary>
    public void Complete()
    {
        while (_idlestFirst.Count > 0)
        {
            EndIdlest();
        }
    }

    private void ExpireIdleStories()
    {
        while (_now - _idlestFirst.First?.Value.HeardAt > _options.ExpireAfter?.Ticks / TimeSpan.TicksPerMicrosecond)
        {
            string story = EndIdlest();
            ExpiredStories++;
            _expired.Add(story);
            _expiredInTurn.Enqueue(story);
            if (_expiredInTurn.Count > MostExpiredIds)
            {
                _expired.Remove(_expiredInTurn.Dequeue());
            }
        }
    }

    private string EndIdlest()
    {
        LiveStory story = _idlestFirst.First!.Value;
        _idlestFirst.RemoveFirst();
        _stories.Remove(story.Id);
        story.End(_options.ReportFinal);
        ParentCounts = ParentCounts.Plus(story.CountParents());
        return story.Id;
    }
}
