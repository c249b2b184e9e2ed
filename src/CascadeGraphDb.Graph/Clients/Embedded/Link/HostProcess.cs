using System.Diagnostics;

namespace CascadeGraphDb.Graph;

/// <summary>A host that this process started. It lives on for as long as anyone uses it.</summary>
internal sealed class HostProcess : IDisposable
{
    /// <summary>With a session of its own, a host is not killed along with its first user's process group.</summary>
    private const string NewSession = "/usr/bin/setsid";

    private readonly Process _process;
    private readonly StreamReader _standardError;
    private readonly Task<string> _errors;

    public HostProcess(string node, string[] arguments)
    {
        _process = HostPackage.Start(
            File.Exists(NewSession) ? new(NewSession, [node, .. arguments]) : new(node, arguments));
        _standardError = _process.StandardError;
        _errors = _standardError.ReadToEndAsync();
    }

    public Stream Input => _process.StandardInput.BaseStream;

    public Stream Output => _process.StandardOutput.BaseStream;

    /// <summary>Waits for its end, and says why that came, if it said.</summary>
    /// <exception cref="GraphException">There was no Node to run.</exception>
    public async Task<string> WaitAsync()
    {
        await _process.WaitForExitAsync();
        return _process.ExitCode is 126 or 127 ? throw HostPackage.NodeMissing : (await _errors).Trim().Split('\n')[0];
    }

    public void Dispose()
    {
        _standardError.Dispose();
        _process.Dispose();
    }
}
