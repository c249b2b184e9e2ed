using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class ComputeVerb : Verb
{
    private readonly Option<string[]> _stories;
    private readonly Option<bool> _all;
    private readonly Option<bool> _json;
    private readonly ComputingOptions _computing;
    private readonly WritingOptions _graph;

    public ComputeVerb()
        : base(
            "compute",
            "Compute the graph's changed stories, and write their results back.",
            "compute --alpha 0.3",
            "compute --user-label Person --user-id uid --link-type FOLLOWS "
                + "--story-label Post --vote-type SHARED --vote-time ts")
    {
        _stories = this.With(new Option<string[]>("--story")
        {
            Description = "Rewrite this story only. May be repeated.",
            HelpName = "id",
        });
        _all = this.Flag("--all", "Rewrite every story, changed or not.");
        _json = this.AddJsonFlag();
        _computing = new ComputingOptions(this);
        _graph = new WritingOptions(this);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        ComputeOptions options = _computing.Read(args) with
        {
            Stories = args.GetValue(_stories) ?? [],
            All = args.GetValue(_all),
        };
        return options is { All: true, Stories.Count: > 0 }
            ? throw new InputException("Give --story or --all, not both.")
            : SyncRun.RunAsync(
                _graph.Read(args, terminal).Existing(), null, options, args.GetValue(_json), terminal, cancellation);
    }
}
