using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>
/// The built tool as a process of its own, on Linux. Its trace goes into a small pipe, so it can never be more than a
/// statement or two ahead of the test, however busy the machine is.
/// </summary>
internal sealed class ToolProcess : IDisposable
{
    private const int SetPipeSize = 1031;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process _process;
    private readonly Task<StreamReader> _trace;

    public ToolProcess(TempFolder folder, params string[] args)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This sends signals and reads /proc.");
        var pipe = folder.PathOf($"{Guid.NewGuid():N}.pipe");
        Shell.RunAsync(folder.Root, "mkfifo", [pipe]).GetAwaiter().GetResult();
        var tool = Path.Combine(AppContext.BaseDirectory, "cascadegraph.dll");
        var start = new ProcessStartInfo("dotnet", [tool, .. args, "--trace", pipe]) { RedirectStandardError = true };
        _process = Process.Start(start);
        Error = _process.StandardError.ReadToEndAsync();
        _trace = Task.Run(() =>
        {
            var stream = new FileStream(pipe, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            _ = fcntl((int)stream.SafeFileHandle.DangerousGetHandle(), SetPipeSize, 4096);
            return new StreamReader(stream);
        }).WaitAsync(Patience);
    }

    public Task<string> Error { get; }

    public int[] Children =>
    [
        .. Directory.GetDirectories($"/proc/{_process.Id}/task")
            .SelectMany(thread => Read($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(id => int.Parse(id, CultureInfo.InvariantCulture)),
    ];

    /// <summary>A zombie has ended, and only waits for its new parent to notice.</summary>
    public static Task Ended(int id) =>
        Until(() => Read($"/proc/{id}/stat") is var stat && (stat is "" || stat.Contains(") Z ")));

    public static Task Signal(int id, string name) => Shell.RunAsync(".", "sh", ["-c", $"kill -{name} {id}"]);

    public Task HasChild() => Until(() => Children.Length > 0);

    public async Task HasSent(string statement)
    {
        var trace = await _trace;
        while (await trace.ReadLineAsync().WaitAsync(Patience) is { } line)
        {
            if (line.Contains($"\"name\":\"{statement}\""))
            {
                return;
            }
        }

        Assert.Fail($"It ended before {statement}: {await Error}");
    }

    public Task Terminate() => Signal(_process.Id, "TERM");

    public void Kill() => _process.Kill(entireProcessTree: false);

    public async Task<int> Exited()
    {
        using var trace = await _trace;
        await Task.WhenAll(trace.ReadToEndAsync(), _process.WaitForExitAsync()).WaitAsync(Patience);
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    [DllImport("libc")]
    private static extern int fcntl(int file, int command, int value);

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
