using System.Buffers;
using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Carries Cypher values to and from JSON, keeping integers and floats apart.</summary>
public static class CypherJson
{
    internal static JsonWriterOptions WriterOptions { get; } = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    internal static JsonReaderOptions ReaderOptions { get; } = new() { MaxDepth = 256 };

    /// <summary>Encodes null, a bool, number or string, or a list or map of those.</summary>
    public static ReadOnlyMemory<byte> Encode(object? value)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, WriterOptions))
        {
            writer.WriteCypherValue(value);
        }

        return buffer.WrittenMemory;
    }

    /// <summary>Decodes JSON into the values that a <see cref="CypherResult"/> holds.</summary>
    /// <exception cref="JsonException">It is not whole, valid JSON.</exception>
    public static object? Decode(ReadOnlySpan<byte> json) => Decode(json, isTyped: false);

    internal static object? Decode(ReadOnlySpan<byte> json, bool isTyped)
    {
        var reader = new Utf8JsonReader(json, ReaderOptions);
        reader.Read();
        object? value = ReadValue(ref reader, isTyped);
        return reader.Read() ? throw new JsonException("There is more after the value.") : value;
    }

    internal static void WriteCypherValue(this Utf8JsonWriter writer, object? value)
    {
        switch (value)
        {
            case null:
                writer.WriteNullValue();
                break;
            case string text:
                writer.WriteStringValue(text);
                break;
            case bool flag:
                writer.WriteBooleanValue(flag);
                break;
            case int or long:
                writer.WriteNumberValue(Convert.ToInt64(value, CultureInfo.InvariantCulture));
                break;
            case double real:
                writer.WriteFloatValue(real);
                break;
            case ReadOnlyMemory<byte> json:
                writer.WriteRawValue(json.Span, skipInputValidation: true);
                break;
            case IEnumerable<KeyValuePair<string, object?>> map:
                writer.WriteStartObject();
                foreach (var (key, entry) in map)
                {
                    writer.WritePropertyName(key);
                    writer.WriteCypherValue(entry);
                }

                writer.WriteEndObject();
                break;
            case IEnumerable list:
                writer.WriteStartArray();
                foreach (object? item in list)
                {
                    writer.WriteCypherValue(item);
                }

                writer.WriteEndArray();
                break;
            default:
                throw new ArgumentException($"A {value.GetType().Name} is not a Cypher value.", nameof(value));
        }
    }

    /// <summary>
    /// Neo4j reads 1 as an integer and refuses 100000000000000000000, so a float always shows that it is one.
    /// </summary>
    internal static void WriteFloatValue(this Utf8JsonWriter writer, double value) =>
        new ResultJson(writer, markFloats: true).WriteReal(value);

    internal static object? ReadValue(ref Utf8JsonReader reader, bool isTyped)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray:
                List<object?> list = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    list.Add(ReadValue(ref reader, isTyped));
                }

                return list;
            case JsonTokenType.StartObject when isTyped && TypedValues.TryRead(ref reader, out object? value):
                return value;
            case JsonTokenType.StartObject:
                Dictionary<string, object?> map = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    string key = reader.GetString()!;
                    reader.Read();
                    map[key] = ReadValue(ref reader, isTyped);
                }

                return map;
            case JsonTokenType.Number:
                return reader.TryGetInt64(out long whole) ? whole : (object)reader.GetDouble();
            case JsonTokenType.String:
                return reader.GetString();
            default:
                return reader.TokenType == JsonTokenType.Null ? null : reader.GetBoolean();
        }
    }
}
