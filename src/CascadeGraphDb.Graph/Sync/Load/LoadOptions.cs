namespace CascadeGraphDb.Graph;

/// <summary>How a load treats what the graph already has.</summary>
public sealed record LoadOptions
{
    /// <summary>
    /// Makes the network the truth for each story that it has votes on: times and parents become its own, and other
    /// votes are removed. Its links get its dates. By default a load only adds, and the earliest time wins.
    /// </summary>
    public bool Replace { get; init; }

    /// <summary>
    /// Passes over each story whose last vote is before this UTC time, unless the graph has it. The default is none.
    /// </summary>
    public DateTime? ExpiredBefore { get; init; }
}
