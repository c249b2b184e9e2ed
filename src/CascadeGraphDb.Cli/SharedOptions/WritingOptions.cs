using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>
/// The options of every verb that loads or computes: the graph, the size of its writes, and its names.
/// </summary>
internal sealed class WritingOptions(OptionGroup group)
{
    private readonly GraphOptions _graph = new(group.Verb);
    private readonly Option<int?> _writers =
        group.Rare.Count("--writers", "Writes under way at once. [default: 2]");
    private readonly Option<int?> _batchKb =
        group.Rare.Count("--batch-kb", "The size of a batch of writes, in kilobytes. [default: 1000]");
    private readonly MappingOptions _mapping = new(group.Verb);

    public WritingOptions(Verb verb)
        : this(verb.Group(Topic.Runs))
    {
    }

    public GraphTarget Read(ParseResult args, Terminal terminal)
    {
        GraphTarget target = _mapping.Apply(args, _graph.Read(args, terminal));
        StoreOptions options = target.Options;
        return target with
        {
            Options = options with
            {
                Writers = args.Positive(_writers) ?? options.Writers,
                BatchBytes = args.Positive(_batchKb) is { } kilobytes
                    ? Math.Min(kilobytes, 500_000) * 1000
                    : options.BatchBytes,
            },
        };
    }
}
