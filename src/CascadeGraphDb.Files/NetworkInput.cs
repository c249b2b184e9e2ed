using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>A network, and what there is to tell of the files that it came from.</summary>
/// <param name="Network">The network. Its <see cref="Network.Counts"/> say what was dropped.</param>
/// <param name="Warnings">Signs that the files are not what their owner thinks, each a sentence.</param>
public sealed record NetworkInput(Network Network, IReadOnlyList<string> Warnings);
