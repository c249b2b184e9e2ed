using System.Buffers;
using System.Text;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Cli;

/// <summary>Prints each update of a stream as a JSON line, with the property names of the graph's Activation.</summary>
internal sealed class UpdateLines : IRowSink, IDisposable
{
    private static readonly string[] Events = ["vote", "repeat", "correction", "final"];
    private static readonly int OutDegree = ResultTables.Activations.IndexOf("outDegree");
    private static readonly int DominantSeed = ResultTables.Activations.IndexOf("dominantSeed");

    private readonly JsonEncodedText[] _names =
        [.. ResultTables.Activations.Columns.Select(column => JsonEncodedText.Encode(column.Name))];

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly ArrayBufferWriter<char> _characters = new();
    private readonly TextWriter _output;
    private readonly Utf8JsonWriter _json;
    private StreamUpdate _update;

    public UpdateLines(TextWriter output) =>
        (_output, _json) = (output, new(_bytes, new() { Encoder = Json.Options.Encoder, SkipValidation = true }));

    public void Print(StreamUpdate update)
    {
        _update = update;
        _json.WriteStartObject();
        _json.WriteString("event"u8, Events[(int)update.Kind]);
        ResultTables.Activations.Write(update.Activation, this);
        _json.WriteEndObject();
        _json.Flush();

        Encoding.UTF8.GetChars(_bytes.WrittenSpan, _characters);
        _output.Write(_characters.WrittenSpan);
        _output.Write('\n');
        _json.Reset();
        _bytes.ResetWrittenCount();
        _characters.ResetWrittenCount();
    }

    public void Add(ReadOnlySpan<Cell> row)
    {
        var values = new ResultJson(_json, markFloats: false);
        for (int column = 0; column < row.Length; column++)
        {
            bool isKnown = column != OutDegree || _update.Kind == UpdateKind.Final;
            _json.WritePropertyName(_names[column]);
            values.WriteCell(isKnown ? row[column] : default, ResultTables.Activations.Columns[column].Type);

            // These keys keep their place, and newer columns follow them.
            if (column == DominantSeed)
            {
                _json.WriteString("dominantParent"u8, _update.DominantParent);
                values.WriteVector(_update.Activation.Vector);
            }
        }
    }

    public void Dispose() => _json.Dispose();
}
