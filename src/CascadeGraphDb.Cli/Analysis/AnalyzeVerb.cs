using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>From files to the result tables, with no database.</summary>
internal sealed class AnalyzeVerb : Verb
{
    private const string ImportFormat = "neo4j-import";

    private readonly InputOptions _input;
    private readonly OutputOptions _output;
    private readonly EngineOptions _engine;
    private readonly InfluenceOption _influence;
    private readonly Option<bool> _json;

    public AnalyzeVerb()
        : base(
            "analyze",
            "Write the result tables straight from files, with no database.",
            "analyze --votes votes.csv --fans fans.csv --out results",
            "analyze --votes digg_votes.zip --fans digg_friends.zip --out results --format parquet")
    {
        _input = new InputOptions(this);
        _output = new OutputOptions(this, ImportFormat);
        _engine = new EngineOptions(this);
        _influence = new InfluenceOption(this);
        _json = this.AddJsonFlag();
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        _input.Require(args);
        var run = new AnalyzeRun(_engine.Read(args), _engine.Threads(args), terminal, cancellation);
        string folder = _output.Folder(args);
        if (_output.IsFormat(args, ImportFormat))
        {
            _output.RefuseTableOptions(args, ImportFormat);
            run.WriteImport(folder, Read, _influence.Read(args));
        }
        else if (_influence.IsGiven(args))
        {
            throw new InputException($"--influence goes with --format {ImportFormat}; the tables have no edges.");
        }
        else
        {
            _output.RefuseToReplace(args, _input.Files(args));
            run.WriteTables(folder, Read, _output.WriteOptions(args));
        }

        run.Report(folder, args.GetValue(_json));
        return Task.FromResult(ExitCode.Done);

        NetworkInput Read() => _input.Read(args, terminal, cancellation);
    }
}
