using PuppeteerSharp;

namespace CascadeGraphDb.Tests.Support;

/// <summary>Headless Chromium: the one that CHROMIUM_PATH names, or else one on the PATH.</summary>
internal static class Chromium
{
    private static readonly string[] Offline =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
        "--disable-component-update", "--disable-sync",
        "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
    ];

    public static string? Program { get; } = Environment.GetEnvironmentVariable("CHROMIUM_PATH") is [_, ..] given
        ? given
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(_ => new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }, Path.Combine)
            .FirstOrDefault(File.Exists);

    /// <summary>Skips the test where there is none.</summary>
    public static Task<IBrowser> LaunchAsync()
    {
        // The benchmarks have no xunit to call. It reports a test as skipped on any exception that starts so.
        if (Program is null)
        {
            throw new InvalidOperationException("$XunitDynamicSkip$Chromium is not on the PATH or in CHROMIUM_PATH.");
        }

        // Chromium will not start as root with its sandbox on.
        var isRoot = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows();
        return Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = Program,
            Timeout = 120_000,
            Args = isRoot ? [.. Offline, "--no-sandbox"] : Offline,
        });
    }
}
