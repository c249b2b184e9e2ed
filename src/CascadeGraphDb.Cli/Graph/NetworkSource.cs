using System.CommandLine;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Cli;

/// <summary>A network to study, and how to compute it.</summary>
internal sealed record SourcedNetwork(Network Network, CascadeOptions Options, int Threads);

/// <summary>
/// The options of every verb that studies a network, from files where they are given and else from the graph.
/// </summary>
internal sealed class NetworkSource(Command verb, Inputs inputs = Inputs.Network)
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
