namespace CascadeGraphDb.Files;

/// <summary>How files are read.</summary>
public sealed record ReadOptions
{
    /// <summary>Opens what the path <c>-</c> stands for. The default is the process's standard input.</summary>
    public Func<Stream> OpenStandardInput { get; init; } = Console.OpenStandardInput;
}
