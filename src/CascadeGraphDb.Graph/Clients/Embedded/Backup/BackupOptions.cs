namespace CascadeGraphDb.Graph;

/// <summary>How an embedded graph is backed up or restored.</summary>
public sealed record BackupOptions
{
    /// <summary>
    /// Whether a backup may overwrite its file, and a restore may move aside the graph that it finds. The default is
    /// to refuse.
    /// </summary>
    public bool Replace { get; init; }

    /// <summary>Where the engine finds what it runs on.</summary>
    public EmbeddedOptions Embedded { get; init; } = new();
}
