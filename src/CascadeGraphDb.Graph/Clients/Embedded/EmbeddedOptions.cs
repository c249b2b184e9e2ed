namespace CascadeGraphDb.Graph;

/// <summary>Where the embedded engine finds what it runs on.</summary>
public sealed record EmbeddedOptions
{
    /// <summary>The Node.js program, version 20 or later. The default is <c>node</c> on the path.</summary>
    public string Node { get; init; } = "node";

    /// <summary>
    /// Where the engine's npm package is kept. The default is under the user's local application data.
    /// </summary>
    public string CacheFolder { get; init; } = Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "cascadegraph");

    /// <summary>Told when the package has to be fetched, which happens once, and when a checkpoint fails.</summary>
    public Action<string>? Notify { get; init; }

    /// <summary>
    /// Whether a graph whose log is damaged is opened with the commits before the damage. The rest of the log is kept
    /// aside, in <c>graph.grafeo.wal.damaged</c>. The default is to refuse it.
    /// </summary>
    public bool Salvage { get; init; }
}
