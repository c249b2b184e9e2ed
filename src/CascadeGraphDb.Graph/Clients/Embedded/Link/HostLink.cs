using System.Buffers.Binary;

namespace CascadeGraphDb.Graph;

/// <summary>One connection to a host, with any number of requests in flight. frames.js gives the format.</summary>
internal sealed class HostLink : IDisposable
{
    private const int Prefix = 8;
    private const int Moved = 0;

    private readonly Stream _input, _output;
    private readonly HostProcess? _child;
    private readonly SemaphoreSlim _sending = new(1);
    private readonly Dictionary<int, TaskCompletionSource<byte[]?>> _asked = [];
    private readonly Task<GraphException?> _reading;

    /// <summary>Odd, so that it never wraps round to <see cref="Moved"/>.</summary>
    private int _lastId = 1;
    private volatile bool _hasEnded;

    public HostLink(HostProcess child)
        : this(child.Input, child.Output, child)
    {
    }

    public HostLink(Stream input, Stream output, HostProcess? child = null)
    {
        (_input, _output, _child) = (input, output, child);
        _reading = ReadAsync();
    }

    public bool HasEnded => _hasEnded;

    /// <summary>The host's, once it has answered a greeting.</summary>
    public int? ProcessId { get; set; }

    /// <summary>The reply, or null if the host made way for another without running the request.</summary>
    /// <exception cref="GraphException">The host died, so the request may or may not have run.</exception>
    public async Task<Reply?> AskAsync(Values order, ReadOnlyMemory<byte> parameters, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var answer = new TaskCompletionSource<byte[]?>(TaskCreationOptions.RunContinuationsAsynchronously);
        int id = Interlocked.Add(ref _lastId, 2);
        lock (_asked)
        {
            if (_hasEnded)
            {
                answer.SetResult(null);
            }

            _asked[id] = answer;
        }

        try
        {
            _ = SendAsync(id, order, parameters);
            return await answer.Task.WaitAsync(cancellation) is { } body ? Reply.Parse(body) ?? throw Stopped("")
                : await _reading.WaitAsync(cancellation) is { } death ? throw death
                : null;
        }
        catch (OperationCanceledException)
        {
            _ = SendAsync(id, new Values { ["op"] = "cancel" }, default);
            throw;
        }
        finally
        {
            lock (_asked)
            {
                _asked.Remove(id);
            }
        }
    }

    /// <summary>As the last user, waits for the host to end, and returns why its checkpoint failed, if so.</summary>
    public async Task<string?> LeaveAsync()
    {
        try
        {
            Reply? reply = await AskAsync(new Values { ["op"] = "leave" }, default, CancellationToken.None);
            IReadOnlyList<object?>? outcome = reply?.Result?.Rows[0];
            await (outcome is [true, _] ? _reading : Task.CompletedTask);
            return outcome?[1] as string;
        }
        catch (GraphException exception)
        {
            return exception.Message;
        }
        finally
        {
            Dispose();
        }
    }

    public void Dispose()
    {
        _hasEnded = true;
        _input.Dispose();
        _output.Dispose();
        _child?.Dispose();
    }

    private static GraphException Stopped(string cause) =>
        new(GraphFault.Unavailable, $"The embedded graph stopped unexpectedly. {cause}".TrimEnd());

    /// <summary>Never cancelled, since half a frame would spoil the rest.</summary>
    private async Task SendAsync(int id, Values order, ReadOnlyMemory<byte> parameters)
    {
        byte[] head = [.. new byte[Prefix], .. CypherJson.Encode(order).Span, (byte)'\n'];
        BinaryPrimitives.WriteInt32LittleEndian(head, id);
        BinaryPrimitives.WriteInt32LittleEndian(head.AsSpan(4), head.Length - Prefix + parameters.Length);
        await _sending.WaitAsync();
        try
        {
            await _input.WriteAsync(head);
            await _input.WriteAsync(parameters);
            await _input.FlushAsync();
        }
        catch (Exception exception) when (IsBroken(exception))
        {
            // The host has ended, which reading finds out and explains.
        }
        finally
        {
            _sending.Release();
        }
    }

    /// <summary>Hands out replies until the host has gone, and then says how, unless it went in order.</summary>
    private async Task<GraphException?> ReadAsync()
    {
        bool hasMoved = false;
        try
        {
            for (byte[] prefix = new byte[Prefix]; ;)
            {
                await _output.ReadExactlyAsync(prefix);
                int id = BinaryPrimitives.ReadInt32LittleEndian(prefix);
                byte[] body = new byte[BinaryPrimitives.ReadInt32LittleEndian(prefix.AsSpan(4))];
                await _output.ReadExactlyAsync(body);
                hasMoved |= id == Moved;
                lock (_asked)
                {
                    _asked.GetValueOrDefault(id)?.TrySetResult(body);
                }
            }
        }
        catch (Exception exception) when (IsBroken(exception))
        {
            bool hasLeft = _hasEnded;
            lock (_asked)
            {
                _hasEnded = true;
                _asked.Values.ToList().ForEach(answer => answer.TrySetResult(null));
            }

            string cause = hasLeft || _child is null ? "" : await _child.WaitAsync();
            return hasMoved ? null : Stopped(cause);
        }
    }

    private static bool IsBroken(Exception exception) =>
        exception is IOException or InvalidOperationException or OperationCanceledException;
}
