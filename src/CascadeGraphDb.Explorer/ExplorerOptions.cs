using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>How an <see cref="ExplorerServer"/> serves its page.</summary>
public sealed record ExplorerOptions
{
    /// <summary>The port on loopback. The default, 0, takes any that is free.</summary>
    public int Port
    {
        get;
        init => field = value is >= 0 and <= ushort.MaxValue
            ? value
            : throw new InputException($"ExplorerOptions.Port must be between 0 and 65535, not {value}.");
    }

    /// <summary>What the page calls its data, such as a file's name.</summary>
    public string SourceName { get; init; } = "";

    /// <summary>
    /// Turns the options that a graph was computed with, or the default ones, into those that stories are shown with.
    /// The default keeps them.
    /// </summary>
    public Func<CascadeOptions, CascadeOptions> Cascades { get; init; } = options => options;

    /// <summary>How long a query in the console may take. The default is 30 seconds.</summary>
    public TimeSpan QueryTimeout
    {
        get;
        init => field = new QueryOptions { Timeout = value }.Timeout!.Value;
    } = TimeSpan.FromSeconds(30);

    /// <summary>The most rows that a query in the console returns. The default is 10,000.</summary>
    public int MaxRows { get; init => field = new QueryOptions { MaxRows = value }.MaxRows!.Value; } = 10_000;

    /// <summary>Rewrites an error's message before the page shows it. The default keeps it.</summary>
    public Func<string, string> Reword { get; init; } = message => message;

    /// <summary>Told of a fault in the server itself, which the page only hears the name of.</summary>
    public Action<Exception>? OnFault { get; init; }

    /// <summary>The clock. The default is the system's.</summary>
    public TimeProvider Time { get; init; } = TimeProvider.System;
}
