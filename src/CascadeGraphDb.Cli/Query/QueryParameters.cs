using System.Text;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Reads <c>k=v</c> and <c>k:=JSON</c>. Ids are text, so <c>storyId=7</c> and <c>code=007</c> stay as written.
/// </summary>
internal static class QueryParameters
{
    public static Dictionary<string, object?> Parse(IEnumerable<string> pairs)
    {
        Dictionary<string, object?> parameters = [];
        foreach (string pair in pairs)
        {
            if (pair.Split('=', 2) is not [{ Length: > 0 } left, var text])
            {
                throw new InputException($"--param takes name=value, not '{pair}'.");
            }

            string name = left.TrimStart('$').TrimEnd(':');
            bool isJson = TryDecode(text, out object? value);
            bool mustBeJson = left.EndsWith(':');
            if (mustBeJson && !isJson)
            {
                throw new InputException($"--param {name}:= needs JSON, and '{text}' is not.");
            }

            bool isId = name.EndsWith("id", StringComparison.OrdinalIgnoreCase);
            parameters[name] = mustBeJson || (value is long or double or bool && !isId) ? value : text;
        }

        return parameters;
    }

    private static bool TryDecode(string json, out object? value)
    {
        try
        {
            value = CypherJson.Decode(Encoding.UTF8.GetBytes(json));
            return value is not double real || double.IsFinite(real);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or FormatException)
        {
            value = null;
            return false;
        }
    }
}
