using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that writes results to a graph.</summary>
internal sealed class ComputingOptions(OptionGroup group)
{
    private readonly EngineOptions _engine = new(group.Verb);
    private readonly InfluenceOption _influence = new(group.Verb);
    private readonly Option<bool> _verify =
        group.Flag("--verify", "Compare every story's inputs, not just marks and counts.");
    private readonly Option<bool> _keepOptions =
        group.Flag("--keep-options", "Use the options of the graph's last compute, such as its alpha.");
    private readonly Option<string> _shard =
        group.Rare.Text("--shard", "I/N", "Work on part I of N of the stories, counted from 0.");
    private readonly Option<int?> _lease =
        group.Rare.Count("--lease", "The seconds for which a dead worker blocks its shard. [default: 60]");
    private readonly Option<int?> _cachedLinks =
        group.Rare.Count("--cached-links", "The bound on cached friend lists. [default: 5000000]");

    public ComputingOptions(Verb verb)
        : this(verb.Group(Topic.Runs))
    {
    }

    public ComputeOptions Read(ParseResult args)
    {
        var usual = new ComputeOptions();
        CascadeOptions cascades = _engine.Read(args);
        return new ComputeOptions
        {
            Cascades = cascades,
            Threads = _engine.Threads(args),
            Influence = _influence.Read(args),
            KeepOptions = args.GetValue(_keepOptions),
            Verify = args.GetValue(_verify),
            Shard = args.GetValue(_shard) is { } shard ? Shard.Parse(shard) : usual.Shard,
            LeaseTime = args.Positive(_lease) is { } seconds ? TimeSpan.FromSeconds(seconds) : usual.LeaseTime,
            CachedLinks = args.Positive(_cachedLinks) ?? usual.CachedLinks,
        };
    }
}
