using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>How a <see cref="CascadeStore"/> talks to its graph.</summary>
public sealed record StoreOptions
{
    /// <summary>
    /// Turns the mapping that the graph has stored, or the default one, into the mapping to use. Null keeps it.
    /// </summary>
    public Func<GraphMapping, GraphMapping>? Mapping { get; init; }

    /// <summary>How many writes are under way at once. The default is 2.</summary>
    public int Writers { get; init => field = Positive(value, "writers"); } = 2;

    /// <summary>
    /// The size of a batch in bytes of JSON. It halves when the database runs out of memory. The default is 1 MB.
    /// </summary>
    public int BatchBytes { get; init => field = Positive(value, "bytes in a batch"); } = 1_000_000;

    /// <summary>How long one try of one statement may take. The default is 5 minutes.</summary>
    public TimeSpan Timeout { get; init => field = CheckTimeout(value); } = TimeSpan.FromMinutes(5);

    /// <summary>
    /// How often a statement is tried again after a passing failure. The default, 7, spans about a minute.
    /// </summary>
    public int Retries
    {
        get;
        init => field = value >= 0 ? value : throw new InputException("Retries cannot be negative.");
    } = 7;

    /// <summary>The wait before the first retry, which doubles with each. The default is half a second.</summary>
    public TimeSpan RetryDelay { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>Takes a JSON line for every try of every statement.</summary>
    public Stream? Trace { get; init; }

    /// <summary>Told of retries and of anything else that a run gets past.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Told a step's name, how much of it is done, and how much there is. Any thread may call it.</summary>
    public Action<string, long, long>? Progress { get; init; }

    /// <summary>The clock. The default is the system's.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;

    internal static TimeSpan CheckTimeout(TimeSpan value) =>
        value >= TimeSpan.FromMilliseconds(10) && value <= TimeSpan.FromDays(1)
            ? value
            : throw new InputException("The time-out must be between 10 milliseconds and a day.");

    internal static int Positive(int value, string what) =>
        value > 0 ? value : throw new InputException($"The number of {what} must be 1 or more, not {value}.");
}
