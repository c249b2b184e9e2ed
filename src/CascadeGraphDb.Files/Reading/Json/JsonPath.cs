using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// Finds a value by a path such as <c>user.id</c> or <c>tweets.0.id</c>. What is not there is an undefined element.
/// </summary>
internal static class JsonPath
{
    public static JsonElement At(this JsonElement element, ReadOnlySpan<char> path)
    {
        foreach (Range range in path.SplitAny(".[]"))
        {
            ReadOnlySpan<char> step = path[range];
            element = step.IsEmpty ? element : element.ValueKind switch
            {
                JsonValueKind.Object => Property(element, step),
                JsonValueKind.Array when uint.TryParse(step, out uint index) =>
                    index < element.GetArrayLength() ? element[(int)index] : default,
                JsonValueKind.Array => Gather(element, step.ToString()),
                _ => default,
            };
        }

        return element;
    }

    public static bool Has(this JsonElement element, string path) =>
        element.At(path).ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public static IEnumerable<JsonElement> Members(this JsonElement element, string path) =>
        element.At(path) is { ValueKind: JsonValueKind.Array } array ? array.EnumerateArray() : [];

    /// <summary>A value as a cell has it, or null. A number keeps every digit, and an array stays JSON.</summary>
    public static string? Text(this JsonElement element, string path = "")
    {
        JsonElement value = element.At(path);
        try
        {
            return value.ValueKind switch
            {
                JsonValueKind.Undefined or JsonValueKind.Null => null,
                JsonValueKind.String => value.GetString(),
                _ => value.GetRawText(),
            };
        }
        catch (InvalidOperationException)
        {
            // A text that was cut between the halves of an emoji has no spelling but its escaped one.
            return value.GetRawText()[1..^1];
        }
    }

    /// <summary>A property's name, which may be cut as a text may.</summary>
    public static string Key(this JsonProperty property)
    {
        try
        {
            return property.Name;
        }
        catch (InvalidOperationException)
        {
            return Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(property));
        }
    }

    private static JsonElement Property(JsonElement map, ReadOnlySpan<char> key)
    {
        try
        {
            return map.TryGetProperty(key, out JsonElement value) ? value : default;
        }
        catch (InvalidOperationException)
        {
            string wanted = key.ToString();
            return map.EnumerateObject().Where(each => each.Key() == wanted).Select(each => each.Value).LastOrDefault();
        }
    }

    /// <summary>A key beneath an array is that key of each member.</summary>
    private static JsonElement Gather(JsonElement array, string key)
    {
        IEnumerable<string> values = array.EnumerateArray()
            .Where(member => member.ValueKind == JsonValueKind.Object && member.Has(key))
            .Select(member => member.At(key).GetRawText());
        var lenient = new JsonDocumentOptions { MaxDepth = int.MaxValue, AllowTrailingCommas = true };
        return JsonElement.Parse($"[{string.Join(',', values)}]", lenient);
    }
}
