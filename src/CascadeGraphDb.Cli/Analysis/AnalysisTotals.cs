using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using static System.FormattableString;

namespace CascadeGraphDb.Cli;

/// <summary>What the stories of one <c>analyze</c> add up to. Any thread may add one.</summary>
internal sealed class AnalysisTotals
{
    private const int OmittedNamed = 5;

    private readonly List<string> _omitted = [];
    private long _stories, _votes, _fanVotes, _activeEdges, _cascades;
    private StorySummary? _largest;

    /// <summary>Adds a story, and returns how many there are now.</summary>
    public long Add(StorySummary story)
    {
        lock (_omitted)
        {
            _votes += story.Votes;
            _fanVotes += story.FanVotes;
            _activeEdges += story.ActiveEdges;
            _cascades += story.Cascades;
            if (story.VectorsOmitted)
            {
                _omitted.Add(story.StoryId);
            }
            else if (story.Cascades > 0 && IsLargest(story))
            {
                _largest = story;
            }

            return ++_stories;
        }
    }

    public void Warn(Terminal terminal, Network network, CascadeOptions options)
    {
        if (_activeEdges == 0)
        {
            terminal.Say($"warning: {NoActiveEdges.Warning(network, options)}");
        }

        if (_omitted.Count > 0)
        {
            _omitted.Sort(StringComparer.Ordinal);
            string ids = string.Join(", ", _omitted.Take(OmittedNamed))
                + (_omitted.Count > OmittedNamed ? ", ..." : "");
            terminal.Say(
                $"warning: {Words.Count(_omitted.Count, "story", "stories")} ({ids}) had more than "
                + $"{Words.Count(options.MaxPhiComponents, "phi component")}, and got totals only, marked "
                + "vectorsOmitted. Raise --max-phi-components for the rest.");
        }
    }

    public void Print(Terminal terminal, CascadeOptions options)
    {
        terminal.Print(
            $"Analyzed {Words.Count(_stories, "story", "stories")} at alpha {Invariant($"{options.Alpha}")}: "
            + $"{Words.Count(_cascades, "cascade")} over {Words.Count(_activeEdges, "active edge")}. "
            + $"{Words.Share(_fanVotes, _votes)} of votes followed a friend's.");
        if (_largest is { LargestCascade: { } size })
        {
            terminal.Print($"The largest cascade has {Words.Count(size, "voter")}, in story {_largest.StoryId}.");
        }
    }

    public JsonObject ToJson() => new()
    {
        ["storiesComputed"] = _stories,
        ["storiesUnchanged"] = 0,
        ["storiesWithVectorsOmitted"] = _omitted.Count,
        ["votes"] = _votes,
        ["fanVotes"] = _fanVotes,
        ["activeEdges"] = _activeEdges,
        ["cascades"] = _cascades,
    };

    /// <summary>The first id wins a tie, whichever thread comes first.</summary>
    private bool IsLargest(StorySummary story) => _largest is null
        || story.LargestCascade > _largest.LargestCascade
        || (story.LargestCascade == _largest.LargestCascade
            && string.CompareOrdinal(story.StoryId, _largest.StoryId) < 0);
}
