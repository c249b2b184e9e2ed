using System.Diagnostics;

namespace CascadeGraphDb.Tests.Support;

internal static class Shell
{
    /// <summary>Runs a program to its end, asserts that it succeeded, and returns what it printed.</summary>
    public static async Task<string> RunAsync(string folder, string program, string[] arguments, string input = "")
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{program} exited with {process.ExitCode}: {await error}{await output}");
        return await output;
    }
}
