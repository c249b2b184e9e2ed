using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Votes in, one at a time, and a JSON line out for each.</summary>
internal sealed class StreamVerb : Verb
{
    private readonly Option<string> _votes;
    private readonly Option<bool> _final;
    private readonly Option<string> _expireAfter;
    private readonly EngineOptions _engine;
    private readonly InputOptions _input;

    public StreamVerb()
        : base(
            "stream",
            "Read votes in time order from standard input, and print each one's result at once.",
            "stream --fans fans.csv < votes.csv",
            "stream --expire-after 1d --final < retweets.csv")
    {
        _votes = this.Text("--votes", "file", "Replay this file. [default: standard input]");
        _final = this.Flag("--final", "When a story ends, print its members again, with their out-degrees.");
        _expireAfter = this.Text(
            "--expire-after", "time", "Forget a story that is idle for this long in the votes' time: seconds, or 1d.");
        _engine = new EngineOptions(this);
        Without("--max-phi-components", "--threads", "--early-votes");
        _input = new InputOptions(this, Inputs.Fans | Inputs.Weights);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        CascadeOptions cascades = _engine.Read(args);
        _input.Require(args, cascades.Parents == ParentUse.Ignore ? Inputs.Fans : Inputs.None);
        var options = new StreamOptions { ExpireAfter = ReadExpiry(args), ReportFinal = args.GetValue(_final) };
        using Stream input = OpenVotes(args, terminal);
        ReadOptions reading = _input.ReadOptions(args, terminal);
        Network network = _input.IsGiven(args)
            ? _input.Read(args, terminal, cancellation).Network
            : new Network(new VoteLog(), new LinkLog());
        using var run = new StreamRun(network, cascades, options, terminal);

        // A read from a pipe cannot be interrupted, so it has a thread of its own, which a stop leaves behind.
        var turn = new Lock();
        try
        {
            var source = new AnnouncingStream(input, () => InTurn(terminal.Out.Flush));
            await Task.Run(() => VoteStream.Read(source, reading, vote => InTurn(() => run.Take(vote))), cancellation)
                .WaitAsync(cancellation);
        }
        catch (OperationCanceledException)
        {
            // Stopping is how a live stream ends, and its stories are owed their last lines.
        }

        lock (turn)
        {
            run.Complete();
        }

        return ExitCode.Done;

        void InTurn(Action act)
        {
            lock (turn)
            {
                cancellation.ThrowIfCancellationRequested();
                act();
            }
        }
    }

    /// <summary>A bare number is seconds.</summary>
    private TimeSpan? ReadExpiry(ParseResult args) => args.GetValue(_expireAfter) switch
    {
        null => null,
        var text => Durations.Parse(_expireAfter.Name, int.TryParse(text, out int seconds) ? $"{seconds}s" : text),
    };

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
