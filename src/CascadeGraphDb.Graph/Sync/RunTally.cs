using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Counts what becomes of a run's stories, for its summary and progress. Any thread may tell it.</summary>
internal sealed class RunTally(ResultSettings settings, IgnoredInput ignored, Action<string, long, long>? progress)
{
    private readonly Lock _turn = new();

    /// <summary>The stories that are not done. A retry takes none of them back a stage.</summary>
    private Dictionary<string, (long Weight, Stage Stage)> _open = [];
    private long _total;
    private long _done;
    private long _activeEdges;

    private enum Stage
    {
        Found,
        Pulled,
        Compared,
        Done,
    }

    public ComputeSummary Summary { get; } = new(ignored);

    public int Backlog => _open.Count;

    public bool WroteNoActiveEdge => Summary.StoriesComputed > 0 && _activeEdges == 0;

    public void Start(FoundStories found, bool isPoll)
    {
        // A poll would repeat these every second.
        if (!isPoll)
        {
            Summary.FailureList.AddRange(found.Refused);
            Summary.Ignored.StoriesWithoutId = found.WithoutId;
        }

        Summary.ParentsIgnored = settings is { Parents: null, ParentsUsed: ParentUse.Ignore };
        _open = found.Changed.ToDictionary(story => story.Id, story => (story.Votes + 1L, Stage.Found));
        _total = (int)Stage.Done * _open.Values.Sum(story => story.Weight);
        Report();
    }

    public void Pulled(string story, ParentCounts parents) => Reach(story, Stage.Pulled, () =>
        Summary.Parents = settings.Parents == ParentUse.Ignore ? Summary.Parents : Summary.Parents.Plus(parents));

    public bool IsOpen(string story)
    {
        lock (_turn)
        {
            return _open.ContainsKey(story);
        }
    }

    public void Compared(string story) => Reach(story, Stage.Compared);

    /// <summary>It proved unchanged, or was deleted in the meantime.</summary>
    public void Left(string story) => Reach(story, Stage.Done);

    public void Failed(StoryFailure failure) =>
        Reach(failure.StoryId, Stage.Done, () => Summary.FailureList.Add(failure));

    public void Published(SentStory sent) => Reach(sent.Story.StoryId, Stage.Done, () =>
    {
        Summary.StoriesComputed++;
        Summary.StoriesUpgraded += sent.IsUpgrade ? 1 : 0;
        Summary.StoriesWithVectorsOmitted += sent.Story.VectorsOmitted ? 1 : 0;
        Summary.Cascades += sent.Cascades;
        Summary.Activations += sent.Activations;
        Summary.NodesWritten += sent.Written;
        _activeEdges += sent.Story.ActiveEdges;
    });

    public void Finish(FoundStories found)
    {
        Summary.StoriesUnchanged = Math.Max(0, found.InShard - Summary.StoriesComputed - Summary.Failures.Count);
        Summary.FailureList.Sort((left, right) => string.CompareOrdinal(left.StoryId, right.StoryId));
    }

    private void Reach(string story, Stage stage, Action? count = null)
    {
        lock (_turn)
        {
            if (!_open.TryGetValue(story, out var before) || before.Stage >= stage)
            {
                return;
            }

            count?.Invoke();
            _done += (stage - before.Stage) * before.Weight;
            _open[story] = before with { Stage = stage };
            if (stage == Stage.Done)
            {
                _open.Remove(story);
            }

            Report();
        }
    }

    private void Report()
    {
        if (_total > 0)
        {
            progress?.Invoke("Computing stories", _done, _total);
        }
    }
}
