using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace CascadeGraphDb.Graph;

/// <summary>Names a run so that the next one on the same machine can tell at once if it was killed.</summary>
internal static class LeaseOwners
{
    /// <summary>Where process ids mean the same. On Linux, containers may share a host name and not those.</summary>
    private static readonly string Machine =
        Environment.MachineName + (OperatingSystem.IsLinux() ? $":{new FileInfo("/proc/self/ns/pid").LinkTarget}" : "");

    /// <summary>The runs of this process that have not ended.</summary>
    private static readonly ConcurrentDictionary<string, bool> Running = [];

    public static string Begin()
    {
        string owner = $"{Machine}/{Environment.ProcessId}/{Guid.NewGuid().ToString("N")[..12]}";
        Running[owner] = true;
        return owner;
    }

    /// <summary>Lets the next run take the lease over, should this one have failed to release it.</summary>
    public static void End(string owner) => Running.TryRemove(owner, out _);

    /// <summary>
    /// Whether an owner is a run of this tool that is known to be gone. Another machine or container cannot be using an
    /// embedded graph that is open here.
    /// </summary>
    public static bool HasEnded(string owner, Connection connection) =>
        owner.Split('/') is [var machine, var number, _]
        && int.TryParse(number, CultureInfo.InvariantCulture, out int id)
        && (connection.IsExclusive || (machine == Machine ? !IsRunning(id, owner) : connection.IsEmbedded));

    private static bool IsRunning(int id, string owner)
    {
        if (id == Environment.ProcessId)
        {
            return Running.ContainsKey(owner);
        }

        try
        {
            // A killed process is listed until its parent has waited for it, but with no memory.
            using var process = Process.GetProcessById(id);
            return !OperatingSystem.IsLinux() || process.WorkingSet64 > 0;
        }
        catch (Exception exception) when (exception is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
