using System.Diagnostics;
using System.IO.Pipes;
using System.Net.Sockets;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Joins the host that has a graph open, or else starts one. Of two started at once, one gives up.</summary>
internal sealed class HostFinder(string folder, EmbeddedOptions options)
{
    /// <summary>The files in which hosts give their addresses. See address.js.</summary>
    private const string Notes = "host-1-*.address";
    private const int LockTries = 6;

    /// <summary>A host that was killed a moment ago may still hold the lock.</summary>
    private static readonly TimeSpan LockPatience = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _locked = new();
    private int _tries;

    public async Task<HostLink> ConnectAsync(CancellationToken cancellation)
    {
        if (File.Exists(folder))
        {
            throw new InputException($"The embedded graph needs a folder, and '{folder}' is a file.");
        }

        string script = await HostPackage.PrepareAsync(options, cancellation);
        string path = Directory.CreateDirectory(folder).FullName;
        string file = Path.Combine(path, EmbeddedClient.FileName);
        for (_locked.Restart(); _tries++ < LockTries || _locked.Elapsed < LockPatience;)
        {
            // A host that beats ours to the lock may be gone again soon, so it is looked for at once.
            if ((await JoinAsync(path, cancellation) ?? await StartAsync() ?? await JoinAsync(path, cancellation))
                is { } link)
            {
                return link;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(_tries * 50), cancellation);
        }

        throw new GraphException(
            GraphFault.Blocked,
            $"The embedded graph in '{folder}' is in use by another process, which this one cannot join: "
            + "it is another user's, another version's, or in another container. Wait for it, or use another folder.");

        Task<HostLink?> StartAsync() => GreetAsync(
            new(new HostProcess(options.Node, [script, file, options.Salvage ? "salvage" : "open"])),
            path,
            cancellation);
    }

    private async Task<HostLink?> JoinAsync(string path, CancellationToken cancellation)
    {
        foreach (string note in Directory.GetFiles(path, Notes))
        {
            try
            {
                if (await DialAsync(note, cancellation) is { } pipe
                    && await GreetAsync(new HostLink(pipe, pipe), path, cancellation) is { } joined)
                {
                    return joined;
                }
            }
            catch (GraphException)
            {
                // That host was ending, or could not open the graph. So no stranger has held the lock all this time.
                _tries = 0;
                _locked.Restart();
            }
        }

        return null;
    }

    /// <summary>Null where nobody listens any more, or another user does.</summary>
    private static async Task<Stream?> DialAsync(string note, CancellationToken cancellation)
    {
        NamedPipeClientStream? pipe = null;
        try
        {
            string address = await File.ReadAllTextAsync(note, cancellation);
            pipe = new(".", address, PipeDirection.InOut, PipeOptions.Asynchronous | PipeOptions.CurrentUserOnly);
            await pipe.ConnectAsync(timeout: 0, cancellation);
            return pipe;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or TimeoutException
            or SocketException or ArgumentException or PlatformNotSupportedException)
        {
            pipe?.Dispose();
            return null;
        }
    }

    /// <summary>Waits until the host has the graph open. Null if another has it.</summary>
    private async Task<HostLink?> GreetAsync(HostLink link, string path, CancellationToken cancellation)
    {
        try
        {
            var hello = new Values { ["op"] = "hello", ["folder"] = path };
            Reply? reply = await link.AskAsync(hello, default, cancellation);
            if (reply?.Result?.Rows is [[long id]])
            {
                link.ProcessId = (int)id;
                return link;
            }

            return reply?.Error is var (code, message) && code is not ("locked" or "elsewhere")
                ? throw Explain(code, message)
                : null;
        }
        finally
        {
            await (link.ProcessId is null ? link.LeaveAsync() : Task.CompletedTask);
        }
    }

    private GraphException Explain(string code, string message)
    {
        string advice = code switch
        {
            "damaged-log" => ". Its log is damaged. EmbeddedOptions.Salvage keeps the commits before the damage.",
            "damaged" => ". Restore a backup, or sync into another folder.",
            _ => "",
        };
        string text = $"Cannot open the embedded graph in '{folder}': {message.Split('\n')[0]}{advice}";
        return code is "no-build" ? HostPackage.NoBuild(message) : new GraphException(GraphFault.Blocked, text, code);
    }
}
