using System.Collections;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Tests.Support;

/// <summary>Spells rows as Neo4j's Query API does: typed, or in plain JSON that cuts numbers.</summary>
internal static class QueryApiReply
{
    public const string Typed = "application/vnd.neo4j.query";

    public static (string ContentType, string Body) Of(
        string accept, IEnumerable<string> columns, IEnumerable<IEnumerable<object>> rows, object? counters = null)
    {
        Func<object, JsonNode> spell = accept == Typed ? WithType : Plain;
        var values = rows.Select(row => row.Select(spell));
        var reply = new { data = new { fields = columns, values }, counters };
        var body = JsonSerializer.Serialize(reply, JsonSerializerOptions.Web);
        return (accept == Typed ? Typed : "application/json", body);
    }

    private static JsonNode Plain(object value) => value switch
    {
        double real => JsonNode.Parse(Digits(real)),
        IEnumerable<KeyValuePair<string, object>> map => Map(map, Plain),
        IEnumerable list and not string => new JsonArray([.. list.Cast<object>().Select(Plain)]),
        _ => JsonSerializer.SerializeToNode(value),
    };

    private static JsonNode WithType(object value)
    {
        (string Type, JsonNode Value) typed = value switch
        {
            null => ("Null", null),
            bool flag => ("Boolean", flag),
            long whole => ("Integer", whole.ToString(CultureInfo.InvariantCulture)),
            double real => ("Float", real.ToString("E16", CultureInfo.InvariantCulture)),
            string text => ("String", text),
            IEnumerable<KeyValuePair<string, object>> map => ("Map", Map(map, WithType)),
            _ => ("List", new JsonArray([.. ((IEnumerable)value).Cast<object>().Select(WithType)])),
        };
        return new JsonObject { ["$type"] = typed.Type, ["_value"] = typed.Value };
    }

    private static JsonObject Map(IEnumerable<KeyValuePair<string, object>> map, Func<object, JsonNode> spell) =>
        new(map.Select(entry => KeyValuePair.Create(entry.Key, spell(entry.Value))));

    private static string Digits(double real)
    {
        var text = (float)real == real
            ? ((float)real).ToString(CultureInfo.InvariantCulture)
            : real.ToString(CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAny('.', 'E') ? text : text + ".0";
    }
}
