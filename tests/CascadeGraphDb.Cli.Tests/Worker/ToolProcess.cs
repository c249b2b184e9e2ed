using System.Diagnostics;
using System.Globalization;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>The built tool as a process of its own, whose trace tells the test how far it has come. Linux only.</summary>
internal sealed class ToolProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly string _trace;

    public ToolProcess(TempFolder folder, params string[] args)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This sends signals and reads /proc.");
        _trace = folder.Write($"{Guid.NewGuid():N}.jsonl", "");
        var tool = Path.Combine(AppContext.BaseDirectory, "cascadegraph.dll");
        var start = new ProcessStartInfo("dotnet", [tool, .. args, "--trace", _trace]) { RedirectStandardError = true };
        _process = Process.Start(start);
        Error = _process.StandardError.ReadToEndAsync();
    }

    public Task<string> Error { get; }

    public int[] Children =>
    [
        .. Directory.GetDirectories($"/proc/{_process.Id}/task")
            .SelectMany(thread => Read($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(id => int.Parse(id, CultureInfo.InvariantCulture)),
    ];

    /// <summary>A zombie has ended, and only waits for its new parent to notice.</summary>
    public static Task Ended(int id) => Until(() => Read($"/proc/{id}/stat") is var stat && (stat is "" || stat.Contains(") Z ")));

    public Task HasChild() => Until(() => Children.Length > 0);

    public async Task HasSent(string statement)
    {
        using var trace = new StreamReader(new FileStream(_trace, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var seen = "";
        await Until(() => (seen += trace.ReadToEnd()).Contains($"\"name\":\"{statement}\"") || _process.HasExited);
        Assert.False(_process.HasExited, _process.HasExited ? $"It ended before {statement}: {await Error}" : null);
    }

    public static Task Signal(int id, string name) => Shell.RunAsync(".", "sh", ["-c", $"kill -{name} {id}"]);

    public Task Terminate() => Signal(_process.Id, "TERM");

    public void Kill() => _process.Kill(entireProcessTree: false);

    public async Task<int> Exited()
    {
        await _process.WaitForExitAsync().WaitAsync(Patience);
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private static async Task Until(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (!condition())
        {
            await Task.Delay(5, patience.Token);
        }
    }

    private static string Read(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (IOException)
        {
            return "";
        }
    }
}
