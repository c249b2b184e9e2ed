namespace CascadeGraphDb.Graph;

/// <summary>What takes a graph from the format before to this one.</summary>
/// <param name="Format">The format that it leads to.</param>
/// <param name="Reason">What it brings, for the line that announces it.</param>
/// <param name="RunAsync">The work. It may be cut off and run again, and two workers may run it at once.</param>
internal sealed record Migration(int Format, string Reason, Func<Session, CancellationToken, Task> RunAsync)
{
    /// <summary>In order. The last one leads to <see cref="CascadeStore.FormatVersion"/>.</summary>
    public static IReadOnlyList<Migration> All { get; } =
    [
        new(
            2,
            "indexes that find one activation or cascade, so that a story's results can change in place",
            (session, cancellation) => new Installer(session).AddRulesAsync(
                ["schema/indexes/activation-user", "schema/indexes/cascade-story-seed"], cancellation)),
    ];
}
