using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Hosting;

/// <summary>What the worker does, on which graph, and when. The options are checked when the host starts.</summary>
public sealed class CascadeGraphOptions
{
    /// <summary>A Neo4j server. Set just one of this, <see cref="Folder"/> and <see cref="Client"/>.</summary>
    public Neo4jServer? Server { get; set; }

    /// <summary>The folder of an embedded graph.</summary>
    public string? Folder { get; set; }

    /// <summary>
    /// Makes a client each time that the graph is opened. The worker disposes of it, which leaves alone an
    /// <c>HttpClient</c> or a driver that it was given.
    /// </summary>
    public Func<IServiceProvider, ICypherClient>? Client { get; set; }

    /// <summary>What the log calls the graph. The default is the server's address, or the folder.</summary>
    public string? Name { get; set; }

    /// <summary>Where the embedded graph's engine is.</summary>
    public EmbeddedOptions Embedded { get; set; } = new();

    /// <summary>The graph's names, time-outs and batches. By default, warnings go to the log.</summary>
    public StoreOptions Store { get; set; } = new();

    /// <summary>How cascades are computed, and for which shard.</summary>
    public ComputeOptions Compute { get; set; } = new();

    /// <summary>Files or folders to load at the start, and whenever they change. The default is none.</summary>
    public InputFiles Files { get; set; } = new();

    /// <summary>
    /// A folder whose files are loaded, and then moved to <c>loaded/</c> or <c>rejected/</c>. The default is none.
    /// </summary>
    public string? Watch { get; set; }

    /// <summary>How files are read.</summary>
    public ReadOptions Reading { get; set; } = new();

    /// <summary>How long a file must be unchanged to count as finished. The default is 5 seconds.</summary>
    public TimeSpan Settle { get; set; } = TimeSpan.FromSeconds(5);

    /// <summary>Rewords the reason that is saved beside a rejected file. The default keeps it as it is.</summary>
    public Func<string, string> WordRejection { get; set; } = reason => reason;

    /// <summary>Runs at once, and then at this interval. Without <see cref="Cron"/>, it is 5 minutes.</summary>
    public TimeSpan? Every { get; set; }

    /// <summary>Runs at these times: five fields, or six with seconds first.</summary>
    public string? Cron { get; set; }

    /// <summary>The zone of <see cref="Cron"/>, such as <c>Europe/Berlin</c>. The default is UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>Runs one time, whatever the schedule. The host goes on afterwards.</summary>
    public bool Once { get; set; }

    /// <summary>
    /// Between runs, looks for new votes and files this often, and holds the graph open. The default is never.
    /// </summary>
    public TimeSpan? Poll { get; set; }

    /// <summary>Each run deletes the stories whose last vote is older than this. The default keeps them all.</summary>
    public TimeSpan? Keep { get; set; }
}
