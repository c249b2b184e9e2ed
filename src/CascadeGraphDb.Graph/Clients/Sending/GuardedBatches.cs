using System.Buffers;
using System.Text.Json;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Packs items that are to be created into <c>$rows</c> of <c>{id, offset, items}</c>. The offset is how many items
/// their owner has already, and the statement acts only where that holds, so a batch is safe to send twice. An owner's
/// items may span batches, and a batch may be cut anywhere.
/// </summary>
internal sealed class GuardedBatches : IDisposable
{
    private readonly Session _session;
    private readonly string _statement;
    private readonly Values? _parameters;
    private readonly ArrayBufferWriter<byte> _json = new();
    private readonly List<(object Id, int Offset, int Start)> _items = [];
    private object _id = "";
    private int _offset;

    public GuardedBatches(Session session, string statement, Values? parameters = null)
    {
        (_session, _statement, _parameters) = (session, statement, parameters);
        Writer = new Utf8JsonWriter(_json, CypherJson.WriterOptions);
    }

    /// <summary>Takes one JSON value before each call of <see cref="EndItemAsync"/>.</summary>
    public Utf8JsonWriter Writer { get; }

    /// <summary>The owners whose guard tripped, if the statement returns the ids of those that passed.</summary>
    public HashSet<object> Skipped { get; } = [];

    public void StartOwner(object id, int offset) => (_id, _offset) = (id, offset);

    public Task EndItemAsync(CancellationToken cancellation)
    {
        _items.Add((_id, _offset++, _json.WrittenCount - (int)Writer.BytesCommitted));
        Writer.Flush();
        Writer.Reset();
        _json.Write(","u8);
        return _json.WrittenCount >= _session.BatchBytes || _items.Count >= _session.BatchItems
            ? FlushAsync(cancellation)
            : Task.CompletedTask;
    }

    public async Task FlushAsync(CancellationToken cancellation)
    {
        await _session.HalvingAsync(0, _items.Count, async (start, count) =>
        {
            List<Values> rows = RowsOf(start, start + count);
            Rows taken = await _session.RunAsync(_statement, new Values(_parameters) { ["rows"] = rows }, cancellation);
            if (taken is [[IReadOnlyList<object?> ids]] && ids.Count < rows.Count)
            {
                Skipped.UnionWith(rows.Select(row => row["id"]).Except(ids)!);
            }
        });
        _items.Clear();
        _json.ResetWrittenCount();
    }

    public void Dispose() => Writer.Dispose();

    private List<Values> RowsOf(int start, int end)
    {
        List<Values> rows = [];
        for (int next = start + 1; start < end; start = next++)
        {
            while (next < end && ReferenceEquals(_items[next].Id, _items[start].Id))
            {
                next++;
            }

            // One piece of JSON with commas in it stands for several entries of the list.
            int lastComma = (next < _items.Count ? _items[next].Start : _json.WrittenCount) - 1;
            ReadOnlyMemory<byte>[] items = [_json.WrittenMemory[_items[start].Start..lastComma]];
            rows.Add(new Values { ["id"] = _items[start].Id, ["offset"] = _items[start].Offset, ["items"] = items });
        }

        return rows;
    }
}
