using System.ComponentModel;
using System.Diagnostics;

namespace CascadeGraphDb.Cli;

internal static class Browser
{
    /// <summary>Hands an address to the program that BROWSER names, or else to the desktop.</summary>
    public static bool TryOpen(Uri address, Terminal terminal)
    {
        string? program = terminal.Variable("BROWSER") is [_, ..] chosen ? chosen
            : OperatingSystem.IsWindows() ? null
            : OperatingSystem.IsMacOS() ? "open"
            : "xdg-open";
        try
        {
            using Process? browser = Process.Start(program is null
                ? new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true }
                : new ProcessStartInfo(program, [address.AbsoluteUri]) { Environment = { ["NEO4J_PASSWORD"] = null } });
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
