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

    private readonly JsonEncodedText[] _names =
        [.. ResultTables.Activations.Columns.Select(column => JsonEncodedText.Encode(column.Name))];

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly ArrayBufferWriter<char> _characters = new();
    private readonly TextWriter _output;
    private readonly Utf8JsonWriter _json;
    private bool _isFinal;

    public UpdateLines(TextWriter output) =>
        (_output, _json) = (output, new(_bytes, new() { Encoder = Json.Options.Encoder, SkipValidation = true }));

    public void Print(StreamUpdate update)
    {
        _isFinal = update.Kind == UpdateKind.Final;
        _json.WriteStartObject();
        _json.WriteString("event"u8, Events[(int)update.Kind]);
        ResultTables.Activations.Write(update.Activation, this);
        _json.WriteString("dominantParent"u8, update.DominantParent);
        WriteVector(update.Activation.Vector);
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
        for (int column = 0; column < row.Length; column++)
        {
            var (name, cell) = (_names[column], row[column]);
            switch (ResultTables.Activations.Columns[column].Type)
            {
                case var _ when cell.IsEmpty || (column == OutDegree && !_isFinal):
                    _json.WriteNull(name);
                    break;
                case ColumnType.Text:
                    _json.WriteString(name, cell.Text);
                    break;
                case ColumnType.Time:
                    _json.WriteString(name, Instant.Format(cell.Whole));
                    break;
                case ColumnType.Flag:
                    _json.WriteBoolean(name, cell.Flag);
                    break;
                case ColumnType.Real:
                    _json.WriteNumber(name, cell.Real);
                    break;
                default:
                    _json.WriteNumber(name, cell.Whole);
                    break;
            }
        }
    }

    public void Dispose() => _json.Dispose();

    private void WriteVector(PhiVector vector)
    {
        bool inRange = vector.FitsDoubles();
        _json.WriteStartArray("phiSeeds"u8);
        foreach (PhiComponent component in vector)
        {
            _json.WriteStringValue(component.SeedId);
        }

        _json.WriteEndArray();
        WriteList(inRange ? "phiValues"u8 : "log10PhiValues"u8, vector, inRange, component => component.Phi);
        WriteList(inRange ? "lengthValues"u8 : "log10LengthValues"u8, vector, inRange, component => component.Length);
    }

    private void WriteList(ReadOnlySpan<byte> name, PhiVector vector, bool inRange, Func<PhiComponent, WideDouble> part)
    {
        _json.WriteStartArray(name);
        foreach (PhiComponent component in vector)
        {
            _json.WriteNumberValue((inRange ? part(component).Value : part(component).Log10)!.Value);
        }

        _json.WriteEndArray();
    }
}
