using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Votes in, one at a time, and a JSON line out for each.</summary>
internal sealed class StreamVerb : Verb
{
    private readonly Option<string> _votes;
    private readonly Option<bool> _final;
    private readonly Option<int?> _expireAfter;
    private readonly EngineOptions _engine;
    private readonly InputOptions _input;

    public StreamVerb()
        : base(
            "stream",
            "Read votes in time order from standard input, and print each one's result at once.",
            "stream --fans fans.csv < votes.csv",
            "stream --fans fans.csv --expire-after 86400 --final")
    {
        _votes = this.Text("--votes", "file", "Replay this file. [default: standard input]");
        _final = this.Flag("--final", "When a story ends, print its members again, with their out-degrees.");
        _expireAfter = this.Count(
            "--expire-after", "Forget a story that is idle for this many seconds of the votes' time.");
        _engine = new EngineOptions(this);
        Without("--max-phi-components", "--threads");
        _input = new InputOptions(this, Inputs.Fans | Inputs.Weights);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        _input.Require(args, Inputs.Fans);
        CascadeOptions cascades = _engine.Read(args);
        var options = new StreamOptions
        {
            ExpireAfter = args.Positive(_expireAfter) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            ReportFinal = args.GetValue(_final),
        };
        using Stream input = OpenVotes(args, terminal);
        using var lines = new UpdateLines(terminal.Out);
        ReadOptions reading = _input.ReadOptions(args, terminal);
        var analyzer =
            new StreamingAnalyzer(_input.Read(args, terminal, cancellation).Network, lines.Print, cascades, options);

        // A read from a pipe cannot be interrupted, so it has a thread of its own, which a stop leaves behind.
        var turn = new Lock();
        long votes = 0;
        try
        {
            var source = new AnnouncingStream(input, () => InTurn(terminal.Out.Flush));
            await Task.Run(() => VoteStream.Read(source, reading, vote => InTurn(() => Take(vote))), cancellation)
                .WaitAsync(cancellation);
        }
        catch (OperationCanceledException)
        {
            // Stopping is how a live stream ends, and its stories are owed their last lines.
        }

        lock (turn)
        {
            analyzer.Complete();
        }

        terminal.Out.Flush();
        Summarize(terminal, analyzer, votes);
        return ExitCode.Done;

        void InTurn(Action act)
        {
            lock (turn)
            {
                cancellation.ThrowIfCancellationRequested();
                act();
            }
        }

        void Take(Vote vote)
        {
            var (late, restarted) = (analyzer.LateVotes, analyzer.RestartedStories);
            analyzer.Add(vote.User, vote.Story, vote.At);
            votes++;
            if (late == 0 && analyzer.LateVotes > 0)
            {
                terminal.Say(
                    $"warning: the vote on line {vote.Line} is late. Each late vote corrects its story's later ones.");
            }

            if (restarted == 0 && analyzer.RestartedStories > 0)
            {
                terminal.Say($"warning: line {vote.Line}: story '{vote.Story}' had expired, and starts again from "
                    + "nothing. A longer --expire-after would keep it.");
            }
        }
    }

    private static void Summarize(Terminal terminal, StreamingAnalyzer analyzer, long votes) => terminal.Say(
        $"Streamed {Words.Count(votes, "vote")}: {analyzer.LateVotes} late, "
        + $"and {Words.Share(votes - analyzer.VotesWithoutLinks, votes)} by users in the fan graph. "
        + $"{Words.Count(analyzer.ExpiredStories, "story", "stories")} expired, "
        + $"and {analyzer.RestartedStories} started again.");

    private Stream OpenVotes(ParseResult args, Terminal terminal)
    {
        if (args.GetValue(_votes) is { } path and not InputFiles.StandardInput)
        {
            return File.Exists(path)
                ? File.OpenRead(path)
                : throw new InputException($"{path}: there is no such file.");
        }

        InputFiles files = _input.Files(args);
        return files.Fans.Concat(files.Weights).Contains(InputFiles.StandardInput)
            ? throw new InputException(
                "stream reads its votes from standard input, so --fans and --weights need files.")
            : terminal.OpenInput();
    }
}
