using System.Globalization;
using System.Text;
using System.Text.Json;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Reads the Query API's <c>{"$type": ..., "_value": ...}</c> into what its plain JSON would give, but exact.
/// </summary>
internal static class TypedValues
{
    private static readonly Dictionary<string, string> PlainNames = new()
    {
        ["_element_id"] = "elementId",
        ["_labels"] = "labels",
        ["_start_node_element_id"] = "startNodeElementId",
        ["_end_node_element_id"] = "endNodeElementId",
        ["_type"] = "type",
        ["_properties"] = "properties",
    };

    /// <summary>False at any other object. A user's own <c>$type</c> is typed itself, and never bare text.</summary>
    public static bool TryRead(ref Utf8JsonReader reader, out object? value)
    {
        value = null;
        Utf8JsonReader type = reader;
        if (!(type.Read() && type.TokenType == JsonTokenType.PropertyName && type.ValueTextEquals("$type"u8)
            && type.Read() && type.TokenType == JsonTokenType.String))
        {
            return false;
        }

        reader = type;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            bool isValue = reader.ValueTextEquals("_value"u8);
            reader.Read();
            if (isValue)
            {
                value = Read(type.ValueSpan, ref reader);
            }
            else
            {
                reader.Skip();
            }
        }

        return true;
    }

    private static object? Read(ReadOnlySpan<byte> type, ref Utf8JsonReader reader)
    {
        var text = reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan;
        if (type.SequenceEqual("Integer"u8) && long.TryParse(text, CultureInfo.InvariantCulture, out long whole))
        {
            return whole;
        }

        // NaN and the infinities stay text.
        if (type.SequenceEqual("Float"u8)
            && double.TryParse(text, CultureInfo.InvariantCulture, out double real) && double.IsFinite(real))
        {
            return real;
        }

        return CypherJson.ReadValue(ref reader, isTyped: true) switch
        {
            string time when type.SequenceEqual("ZonedDateTime"u8) => time.Split('[')[0],
            Dictionary<string, object?> parts when !type.SequenceEqual("Map"u8) =>
                parts.ToDictionary(part => PlainNames.GetValueOrDefault(part.Key, part.Key), part => part.Value),
            var value => value,
        };
    }
}
