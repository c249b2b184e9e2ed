using System.Collections.Concurrent;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Reads rows on another thread, while the caller's thread hands those before them to a sink.</summary>
internal sealed class ReadAhead : IRowSink, IDisposable
{
    /// <summary>Threads that wake each other more often than this are apt to be kept on one core.</summary>
    private const int CellsInBatch = 64 * 1024, MostBatches = 4;

    private readonly BlockingCollection<ArraySegment<Cell>> _batches = new(MostBatches);
    private readonly CancellationTokenSource _stop = new();

    /// <summary>Used in turn: those that wait, one that is being filled, and one that the sink has.</summary>
    private readonly Cell[]?[] _buffers = new Cell[MostBatches + 2][];
    private Cell[] _cells = [];
    private int _count, _turn;

    /// <summary>The sink gets every row before a fault in the reading is thrown.</summary>
    public static void Run(Action<IRowSink> read, int columns, IRowSink sink)
    {
        using var ahead = new ReadAhead();
        Task reading = Task.Factory.StartNew(
            () => ahead.Fill(read), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (ArraySegment<Cell> batch in ahead._batches.GetConsumingEnumerable())
            {
                for (int start = 0; start < batch.Count; start += columns)
                {
                    sink.Add(batch.AsSpan(start, columns));
                }
            }
        }
        finally
        {
            ahead._stop.Cancel();
            Task.WaitAny(reading);
        }

        reading.GetAwaiter().GetResult();
    }

    public void Add(ReadOnlySpan<Cell> row)
    {
        if (_cells.Length - _count < row.Length)
        {
            Flush();
            _turn = (_turn + 1) % _buffers.Length;
            _cells = _buffers[_turn] ??= new Cell[Math.Max(CellsInBatch, row.Length)];
        }

        row.CopyTo(_cells.AsSpan(_count));
        _count += row.Length;
    }

    public void Dispose()
    {
        _batches.Dispose();
        _stop.Dispose();
    }

    private void Fill(Action<IRowSink> read)
    {
        try
        {
            read(this);
        }
        finally
        {
            Flush();
            _batches.CompleteAdding();
        }
    }

    private void Flush()
    {
        _batches.Add(new(_cells, 0, _count), _stop.Token);
        _count = 0;
    }
}
