using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>A network to study, and how to compute it.</summary>
internal sealed record SourcedNetwork(Network Network, CascadeOptions Options, int Threads)
{
    /// <summary>Analyzes every story, and warns of any whose cascades cannot be listed, or if none has one.</summary>
    public T[] Analyze<T>(Func<StoryResult, T> select, Terminal terminal, CancellationToken cancellation)
    {
        long activeEdges = 0;
        T[] kept = Network.AnalyzeAll(Options, WarnAndSelect, Threads, cancellation);
        WarnIfNone(activeEdges, terminal);
        return kept;

        T WarnAndSelect(StoryResult result)
        {
            if (result.Story.VectorsOmitted)
            {
                terminal.Say($"warning: story '{result.Story.StoryId}' passes --max-phi-components, "
                    + "so it has no growth signature and its cascades are left out.");
            }

            Interlocked.Add(ref activeEdges, result.Story.ActiveEdges);
            return select(result);
        }
    }

    public void WarnIfNone(long activeEdges, Terminal terminal)
    {
        if (activeEdges == 0)
        {
            terminal.Say($"warning: {NoActiveEdges.Warning(Network, Options)}");
        }
    }
}

/// <summary>
/// The options of every verb that studies a network, from files where they are given and else from the graph.
/// </summary>
internal sealed class NetworkSource(Verb verb, Inputs inputs = Inputs.Network)
{
    public EngineOptions Engine { get; } = new(verb);

    public GraphOptions Graph { get; } = new(verb);

    public InputOptions Input { get; } = new(verb, inputs);

    /// <summary>From a graph, the engine's options default to those of its last compute.</summary>
    public async Task<SourcedNetwork> ReadAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        var (options, threads) = (Engine.Read(args), Engine.Threads(args));
        if (!Input.IsGiven(args))
        {
            return await Graph.Read(args, terminal).Existing().UseAsync(
                terminal,
                async store => new SourcedNetwork(
                    await store.ReadNetworkAsync(cancellation), Engine.Read(args, store.LastOptions), threads),
                cancellation);
        }

        if (Graph.IsGiven(args))
        {
            throw new InputException("Give files or a graph (--db, --uri), not both.");
        }

        Input.Require(args);
        return new SourcedNetwork(Input.Read(args, terminal, cancellation).Network, options, threads);
    }
}
