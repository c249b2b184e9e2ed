using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace CascadeGraphDb.Graph;

/// <summary>Unpacks the host's scripts into the cache, and has npm fetch the pinned engine beside them.</summary>
internal static class HostPackage
{
    private const string Source = "host/";

    /// <summary>How platform.js ends where the engine has no build.</summary>
    private const int Unsupported = 3;

    public static GraphException NodeMissing => new(
        GraphFault.Blocked,
        "The embedded graph needs Node.js 20 or later, with npm, on the path. "
        + "Install it, or give Neo4jServer.Address for a Neo4j server.");

    public static GraphException NoBuild(string platform) => new(
        GraphFault.Blocked,
        $"The embedded engine has no build for {platform}. Give Neo4jServer.Address for a Neo4j server.");

    /// <summary>Returns the script to run.</summary>
    public static async Task<string> PrepareAsync(EmbeddedOptions options, CancellationToken cancellation)
    {
        Dictionary<string, string> files =
            Resources.Under(Source).ToDictionary(path => path[Source.Length..], Resources.Read);
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(files.Values)));
        string version = Convert.ToHexStringLower(hash)[..12];
        string name = $"host-{version}-{RuntimeInformation.RuntimeIdentifier}";
        string folder = Path.GetFullPath(Path.Combine(options.CacheFolder, name));
        if (!Directory.Exists(folder))
        {
            await InstallAsync(files, folder, options, cancellation);
        }

        return Path.Combine(folder, "host.js");
    }

    /// <summary>Works beside the folder and renames, so that no one ever finds it half made.</summary>
    private static async Task InstallAsync(
        Dictionary<string, string> files, string folder, EmbeddedOptions options, CancellationToken cancellation)
    {
        var (_, version) = await RunAsync(options.Node, ["--version"], "", cancellation);
        if (!Version.TryParse(version.Trim().TrimStart('v').Split('-')[0], out Version? node) || node.Major < 20)
        {
            throw NodeMissing;
        }

        string draft = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}").FullName;
        try
        {
            foreach (var (name, text) in files)
            {
                await File.WriteAllTextAsync(Path.Combine(draft, name), text, cancellation);
            }

            if (await RunAsync(options.Node, ["platform.js"], draft, cancellation) is (Unsupported, var platform))
            {
                throw NoBuild(platform.Trim());
            }

            options.Notify?.Invoke("Fetching the embedded graph engine with npm. This happens once.");

            // The package pins its binaries exactly. A lock file would list only those of the platform that made it.
            string[] install =
                ["install", "--ignore-scripts", "--include=optional", "--no-audit", "--no-fund", "--loglevel=error"];
            var (code, output) = await (OperatingSystem.IsWindows()
                ? RunAsync("cmd.exe", ["/c", "npm", .. install], draft, cancellation)
                : RunAsync("npm", install, draft, cancellation));

            // npm says nothing when the binary for this platform, an optional package, fails to arrive.
            if (code == 0)
            {
                (code, output) = await RunAsync(options.Node, ["-e", Probe], draft, cancellation);
            }

            if (code != 0)
            {
                throw new GraphException(
                    GraphFault.Blocked,
                    $"npm could not install the embedded graph engine: {output.Trim().Split('\n')[0].Trim()}");
            }

            Directory.Move(draft, folder);
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            // Another process finished first.
        }
        finally
        {
            if (Directory.Exists(draft))
            {
                Directory.Delete(draft, recursive: true);
            }
        }
    }

    private static string Probe =>
        "try { require('@grafeo-db/js') } catch (e) { console.log(e.message); process.exit(1) }";

    private static async Task<(int Code, string Output)> RunAsync(
        string program, string[] arguments, string folder, CancellationToken cancellation)
    {
        using Process process = Start(new(program, arguments) { WorkingDirectory = folder });
        using CancellationTokenRegistration stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        string[] output = await Task.WhenAll(
            process.StandardError.ReadToEndAsync(cancellation),
            process.StandardOutput.ReadToEndAsync(cancellation));
        await process.WaitForExitAsync(cancellation);
        return (process.ExitCode, string.Concat(output));
    }

    /// <summary>Starts Node or npm with all three streams piped.</summary>
    public static Process Start(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.Environment.Remove("NEO4J_PASSWORD");
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw NodeMissing;
        }
    }
}
