using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>A network, and what there is to tell of the files that it came from.</summary>
/// <param name="Network">The network. Its <see cref="Network.Counts"/> say what was dropped.</param>
/// <param name="Files">What was understood of each file.</param>
/// <param name="Warnings">Signs, in the network as a whole, that the files are not what their owner thinks.</param>
public sealed record NetworkInput(Network Network, IReadOnlyList<FileReport> Files, IReadOnlyList<string> Warnings)
{
    /// <summary>The votes that name a parent post which none of the files holds, and so have no parent.</summary>
    public long UnknownParentPosts { get; init; }
}
