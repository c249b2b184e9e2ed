using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>Stores a verb's findings as properties, in the graph that its network came from.</summary>
internal sealed class FindingsOption(Verb verb, NetworkSource source, string description)
{
    private readonly Option<bool> _write = verb.Flag("--write", description);

    /// <summary>The graph to write to, or null if that was not asked for.</summary>
    public GraphTarget? Read(ParseResult args, Terminal terminal) => !args.GetValue(_write) ? null
        : source.Input.IsGiven(args) ? throw new InputException("--write needs the network to come from a graph.")
        : source.Graph.Read(args, terminal).Existing() with { AppendTrace = true };

    public static async Task WriteAsync<T>(
        GraphTarget? target, Terminal terminal, CancellationToken stop, params (Table<T>, IReadOnlyList<T>)[] findings)
    {
        if (target is null)
        {
            return;
        }

        int missing = await target.UseAsync(WriteAllAsync, stop);
        if (missing > 0)
        {
            terminal.Say($"warning: {missing:N0} findings were not stored, for want of results. Run compute first.");
        }

        async Task<int> WriteAllAsync(CascadeStore store)
        {
            int left = 0;
            foreach (var (table, items) in findings)
            {
                left += items.Count - await store.WriteFindingsAsync(table, items, stop);
            }

            return left;
        }
    }
}
