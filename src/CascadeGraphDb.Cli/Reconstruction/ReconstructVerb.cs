using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>From the result tables back to the active edges.</summary>
internal sealed class ReconstructVerb : Verb
{
    private readonly Option<string> _results, _sharing;
    private readonly Option<double?> _alpha;
    private readonly Option<int?> _budget, _threads;
    private readonly Option<long?> _totalBudget;
    private readonly Option<bool> _json;
    private readonly EdgeOptions _edges;
    private readonly TablesOutput _output;
    private readonly InputOptions _truth;

    public ReconstructVerb()
        : base(
            "reconstruct",
            "Recover active edges from result tables alone. With the input files, also score them.",
            "reconstruct --results results --out recovered",
            "reconstruct --results results --out recovered --fans fans.csv --votes votes.csv")
    {
        _results = this.Text("--results", "dir", "The folder with the activations and phi tables.");
        _results.Required = true;
        _output = new TablesOutput(this, "The folder for edges.csv and voters.csv.", required: true);
        _budget = this.Count("--budget", "The most steps of one search for a voter's parents. [default: 1000000]");
        _totalBudget = this.With(new Option<long?>("--total-budget")
        {
            Description = "Searches get longer only while all fit in this many steps. [default: 2000000000]",
            HelpName = "n",
        });
        _sharing = this.Text(
            "--share-links", "dated|always|never", "Where a link proven in one story holds. [default: dated]");
        _alpha = this.Number("--alpha", "The results' alpha. [default: read off them]");
        _edges = new EdgeOptions(this);
        _threads = this.Count("--threads", "Stories to solve at once. [default: one for each core]");
        _json = this.AddJsonFlag();
        _truth = new InputOptions(this, Inputs.Votes | Inputs.Fans);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        var (options, threads) = (ReadOptions(args), args.Positive(_threads));
        using ResultWriter writer =
            _output.Open(args, _truth.Files(args), ReconstructionTables.Edges, ReconstructionTables.Voters)!;
        Network? truth = _truth.IsGiven(args) ? _truth.Read(args, terminal, cancellation).Network : null;
        if (truth is { Counts.Links: 0, HasStatedParents: false })
        {
            throw new InputException("To score the edges, reconstruct needs --fans FILE, or votes that name parents.");
        }

        CascadeOptions edges = _edges.Read(args, new CascadeOptions());
        options = options with
        {
            Parents = edges.ResolveParents(hasFanLinks: truth?.Counts.Links != 0),
            MaxDelay = edges.MaxDelay,
        };
        string results = args.GetRequiredValue(_results);
        var found = Reconstruction.From(
            (table, sink) => TableFile.Read(results, table, sink), options, threads, cancellation);
        Task<ReconstructionSummary> summing = Task.Run(() => new ReconstructionSummary(found, truth), cancellation);
        writer.Add(ReconstructionTables.Edges, found.Edges);
        writer.Add(ReconstructionTables.Voters, found.Voters);
        writer.Commit();

        ReconstructionSummary summary = await summing;
        summary.Warn(terminal);
        if (args.GetValue(_json))
        {
            terminal.PrintJson(summary.ToJson());
        }
        else
        {
            summary.Print(terminal);
            terminal.Print(
                $"Wrote {_output.PathOf(args, ReconstructionTables.Edges)}, and each voter's status beside it.");
        }

        return ExitCode.Done;
    }

    private ReconstructionOptions ReadOptions(ParseResult args)
    {
        var usual = new ReconstructionOptions();
        return new ReconstructionOptions
        {
            Alpha = args.GetValue(_alpha),
            Budget = args.Positive(_budget) ?? usual.Budget,
            TotalBudget = args.GetValue(_totalBudget) ?? usual.TotalBudget,
            Sharing = args.Choice<LinkSharing>(_sharing) ?? usual.Sharing,
        };
    }
}
