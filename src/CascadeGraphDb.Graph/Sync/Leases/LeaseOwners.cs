using System.Diagnostics;
using System.Globalization;

namespace CascadeGraphDb.Graph;

/// <summary>Names a run so that the next one on the same machine can tell at once if it was killed.</summary>
internal static class LeaseOwners
{
    /// <summary>Where process ids mean the same. On Linux, containers may share a host name and not those.</summary>
    private static readonly string Machine =
        Environment.MachineName + (OperatingSystem.IsLinux() ? $":{new FileInfo("/proc/self/ns/pid").LinkTarget}" : "");

    /// <summary>Tells this process from an earlier one with its id, as in a container that was restarted.</summary>
    private static readonly string Start = Token();

    public static string NewName() => $"{Machine}/{Environment.ProcessId}/{Start}{Token()}";

    /// <summary>Whether an owner is a process of this tool that is known to be gone.</summary>
    public static bool HasEnded(string owner, bool isExclusive) =>
        owner.Split('/') is [var machine, var number, var run]
        && int.TryParse(number, CultureInfo.InvariantCulture, out int id)
        && (isExclusive || (machine == Machine && !IsRunning(id, run)));

    private static bool IsRunning(int id, string run)
    {
        if (id == Environment.ProcessId)
        {
            return run.StartsWith(Start, StringComparison.Ordinal);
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

    private static string Token() => Guid.NewGuid().ToString("N")[..8];
}
