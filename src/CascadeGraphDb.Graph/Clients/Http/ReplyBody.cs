using System.Buffers;
using System.Text.Json;

namespace CascadeGraphDb.Graph;

/// <summary>Reads a reply, and stops early where it has more rows than are needed: there may be gigabytes.</summary>
internal sealed class ReplyBody
{
    /// <summary>Rows stand in <c>{"data": {"values": [ ... ]}}</c>.</summary>
    private const int RowDepth = 3;

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private JsonReaderState _state = new(CypherJson.ReaderOptions);
    private int _scanned;
    private long _rows;
    private bool _isPastRows;

    /// <summary>The whole reply, or a well-formed one that ends one row after those needed.</summary>
    public static async Task<ReadOnlyMemory<byte>> ReadAsync(
        Stream stream, int? rowsNeeded, CancellationToken cancellation)
    {
        var body = new ReplyBody();
        while (await stream.ReadAsync(body._bytes.GetMemory(4096), cancellation) is > 0 and var count)
        {
            body._bytes.Advance(count);
            if (rowsNeeded is { } needed && body.PassesRow(needed + 1L))
            {
                return (byte[])[.. body._bytes.WrittenSpan[..body._scanned], .. "]}}"u8];
            }
        }

        return body._bytes.WrittenMemory;
    }

    private bool PassesRow(long last)
    {
        var reader = new Utf8JsonReader(_bytes.WrittenSpan[_scanned..], isFinalBlock: false, _state);
        try
        {
            while (_rows < last && !_isPastRows && reader.Read())
            {
                _rows += reader is { TokenType: JsonTokenType.EndArray, CurrentDepth: RowDepth } ? 1 : 0;
                _isPastRows = reader is { TokenType: JsonTokenType.EndObject, CurrentDepth: 1 };
            }
        }
        catch (JsonException)
        {
            // It is a proxy's page or the like, which the caller will find unreadable too.
            _isPastRows = true;
        }

        (_scanned, _state) = (_scanned + (int)reader.BytesConsumed, reader.CurrentState);
        return _rows == last;
    }
}
