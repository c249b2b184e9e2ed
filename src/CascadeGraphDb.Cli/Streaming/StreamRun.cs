using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Feeds votes to the engine and prints its updates, with remarks on what it meets along the way.</summary>
internal sealed class StreamRun : IDisposable
{
    private readonly Terminal _terminal;
    private readonly CascadeOptions _cascades;
    private readonly UpdateLines _lines;
    private readonly StreamingAnalyzer _analyzer;
    private readonly bool _hasLinks;
    private long _votes;
    private bool _sawParent, _sawEdge;

    public StreamRun(Network network, CascadeOptions cascades, StreamOptions options, Terminal terminal)
    {
        (_terminal, _cascades, _hasLinks) = (terminal, cascades, network.Counts.Links > 0);
        _lines = new UpdateLines(terminal.Out);
        _analyzer = new StreamingAnalyzer(network, Print, cascades, options);
    }

    public void Take(Vote vote)
    {
        var (late, restarted) = (_analyzer.LateVotes, _analyzer.RestartedStories);
        _analyzer.Add(vote.User, vote.Story, vote.At, vote.Parent);
        _votes++;
        if (vote.Parent is not null && !_sawParent && _hasLinks && _cascades.Parents is null)
        {
            ParentReport.SayIgnored(_terminal);
        }

        _sawParent |= vote.Parent is not null;
        if (late == 0 && _analyzer.LateVotes > 0)
        {
            _terminal.Say(
                $"warning: the vote on line {vote.Line} is late. Each late vote corrects its story's later ones.");
        }

        if (restarted == 0 && _analyzer.RestartedStories > 0)
        {
            _terminal.Say($"warning: line {vote.Line}: story '{vote.Story}' had expired, and starts again from "
                + "nothing. A longer --expire-after would keep it.");
        }
    }

    public void Complete()
    {
        _analyzer.Complete();
        _terminal.Out.Flush();
        string linked = Words.Share(_votes - _analyzer.VotesWithoutLinks, _votes);
        _terminal.Say(
            $"Streamed {Words.Count(_votes, "vote")}: {_analyzer.LateVotes} late"
            + (_hasLinks ? $", and {linked} by users in the fan graph. " : ". ")
            + $"{Words.Count(_analyzer.ExpiredStories, "story", "stories")} expired, "
            + $"and {_analyzer.RestartedStories} started again.");
        if (_analyzer.ParentCounts.Stated > 0)
        {
            ParentReport.Say(_terminal, _analyzer.ParentCounts);
        }

        if (_votes > 0 && !_sawEdge)
        {
            _terminal.Say($"warning: {NoActiveEdges.Warning(network: null, _cascades)}");
        }
    }

    public void Dispose() => _lines.Dispose();

    private void Print(StreamUpdate update)
    {
        _sawEdge |= !update.Activation.IsSeed;
        _lines.Print(update);
    }
}
