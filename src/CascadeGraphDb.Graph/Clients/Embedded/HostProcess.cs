using System.Buffers;
using System.Diagnostics;
using System.Globalization;

namespace CascadeGraphDb.Graph;

/// <summary>The Node child that has the database open. It answers each line with one line.</summary>
internal sealed class HostProcess : IDisposable
{
    private static readonly ReadOnlyMemory<byte> LineEnd = "\n"u8.ToArray();

    private readonly Process _process;
    private readonly Task<string> _errors;

    public HostProcess(string node, string script, string database)
    {
        string parent = Environment.ProcessId.ToString(CultureInfo.InvariantCulture);
        _process = HostPackage.Start(new(node, [script, database, parent]));
        _errors = _process.StandardError.ReadToEndAsync();
    }

    public int Id => _process.Id;

    public async Task<Reply> AskAsync(ReadOnlyMemory<byte> line)
    {
        try
        {
            Stream input = _process.StandardInput.BaseStream;
            await input.WriteAsync(line);
            await input.WriteAsync(LineEnd);
            await input.FlushAsync();
        }
        catch (IOException)
        {
            // The host has ended, which reading finds out and explains.
        }

        return await ReadAsync();
    }

    public async Task<Reply> ReadAsync()
    {
        var line = new ArrayBufferWriter<byte>();
        int read;
        do
        {
            read = await _process.StandardOutput.BaseStream.ReadAsync(line.GetMemory(16_384));
            line.Advance(read);
        }
        while (read > 0 && line.WrittenSpan[^1] != '\n');

        if (Reply.Parse(line.WrittenSpan) is { } reply)
        {
            return reply;
        }

        _process.Kill();
        string cause = (await _errors).Trim().Split('\n')[0];
        throw new GraphException(GraphFault.Unavailable, $"The embedded graph stopped unexpectedly. {cause}".TrimEnd());
    }

    /// <summary>Closing writes a checkpoint, which spares the next opening a replay of the log.</summary>
    public async Task CloseAsync()
    {
        try
        {
            await _process.StandardInput.BaseStream.WriteAsync(LineEnd);
            _process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        await _process.WaitForExitAsync();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
