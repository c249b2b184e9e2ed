namespace CascadeGraphDb.Files;

/// <summary>What a file holds.</summary>
public enum FileKind
{
    /// <summary>A user, a story and a time for each vote.</summary>
    Votes,

    /// <summary>A fan and a friend for each link, with an optional date and alpha.</summary>
    Fans,

    /// <summary>A story for each row, with any further properties.</summary>
    Stories,

    /// <summary>A user and the phi that the user starts with as a seed.</summary>
    Weights,

    /// <summary>A column of numbers.</summary>
    Values,
}

/// <summary>The paths to read a network from. A path may be a folder, and one may be <c>-</c>.</summary>
public sealed record InputFiles
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    /// <summary>Files of <see cref="FileKind.Votes"/>.</summary>
    public IReadOnlyList<string> Votes { get; init; } = [];

    /// <summary>Files of <see cref="FileKind.Fans"/>.</summary>
    public IReadOnlyList<string> Fans { get; init; } = [];

    /// <summary>Files of <see cref="FileKind.Stories"/>.</summary>
    public IReadOnlyList<string> Stories { get; init; } = [];

    /// <summary>Files of <see cref="FileKind.Weights"/>.</summary>
    public IReadOnlyList<string> Weights { get; init; } = [];

    internal string[] All => [.. Votes, .. Fans, .. Stories, .. Weights];

    /// <summary>Whether writing to a path would destroy one of these files, or one in these folders.</summary>
    public bool Includes(string path) => File.Exists(path) && Array.Exists(
        All, input => Directory.Exists(input)
            ? Folders.FilesOf(input).Exists(file => Resolved(file) == Resolved(path))
            : File.Exists(input) && Resolved(input) == Resolved(path));

    private static string Resolved(string path) =>
        File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
