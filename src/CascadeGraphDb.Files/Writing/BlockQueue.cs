using System.Runtime.ExceptionServices;

namespace CascadeGraphDb.Files;

/// <summary>
/// Writes the blocks of numbered batches in the batches' order, whichever threads make them. A thread that runs ahead
/// waits once the queue is full, so memory is bounded however large a batch is.
/// </summary>
internal sealed class BlockQueue(long capacityBytes)
{
    private static readonly Block EndOfBatch = new(() => { }, 0);

    private readonly object _gate = new();
    private readonly Dictionary<int, Queue<Block>> _waiting = [];
    private long _bytes;
    private int _turn;
    private bool _writing;
    private ExceptionDispatchInfo? _failure;

    /// <summary>Queues a block. Unless another thread is at it, this one then writes all whose turn has come.</summary>
    public void Add(int batch, Block block)
    {
        lock (_gate)
        {
            while (_failure is null && _bytes > capacityBytes && (batch != _turn || _writing))
            {
                Monitor.Wait(_gate);
            }

            ThrowIfFailed();
            if (!_waiting.TryGetValue(batch, out Queue<Block>? blocks))
            {
                _waiting[batch] = blocks = new();
            }

            blocks.Enqueue(block);
            _bytes += block.Bytes;
            if (_writing)
            {
                return;
            }

            _writing = true;
        }

        while (TakeNext() is { } next)
        {
            next.Write();
        }
    }

    public void End(int batch) => Add(batch, EndOfBatch);

    /// <summary>Stops every thread at its next block. The first failure is the one that is kept.</summary>
    public void Fail(Exception exception)
    {
        lock (_gate)
        {
            _failure ??= ExceptionDispatchInfo.Capture(exception);
            Monitor.PulseAll(_gate);
        }
    }

    public void ThrowIfFailed() => _failure?.Throw();

    private Block? TakeNext()
    {
        lock (_gate)
        {
            Monitor.PulseAll(_gate);
            if (!_waiting.TryGetValue(_turn, out Queue<Block>? blocks) || !blocks.TryDequeue(out Block? block))
            {
                _writing = false;
                return null;
            }

            if (ReferenceEquals(block, EndOfBatch))
            {
                _waiting.Remove(_turn++);
            }

            _bytes -= block.Bytes;
            return block;
        }
    }
}
