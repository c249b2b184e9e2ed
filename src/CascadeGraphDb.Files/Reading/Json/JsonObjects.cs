using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Cuts a text into its outermost JSON objects, as rows that have no cells yet.</summary>
internal sealed partial class JsonObjects(Lines lines)
{
    private readonly JsonDocumentOptions _options =
        new() { MaxDepth = lines.Origin.Options.Limits.JsonDepth, AllowTrailingCommas = true };

    public static bool IsComment(ReadOnlySpan<char> line) => line is ['#', ..] or ['/', '/', ..];

    public IEnumerable<Row> ByLine()
    {
        while (lines.Next(out ReadOnlySpan<char> line))
        {
            line = line.Trim().TrimStart('\uFEFF').Trim('\0');
            if (!line.IsEmpty && !IsComment(line))
            {
                yield return Parse(line.TrimEnd(',').ToString(), lines.Number);
            }
        }
    }

    /// <summary>Goes by the braces, so that a large array is never held whole.</summary>
    public IEnumerable<Row> ByBraces()
    {
        var text = new StringBuilder();
        var (depth, arrays, inString, escaped, start) = (0, 0, false, false, 0L);
        while (lines.Next(out ReadOnlySpan<char> line))
        {
            foreach (char character in depth == 0 && IsComment(line.TrimStart()) ? "" : $"{line}\n")
            {
                if (depth == 0 && character != '{')
                {
                    arrays += character switch
                    {
                        '[' => 1,
                        ']' => -1,
                        ',' or <= ' ' => 0,
                        _ => throw Refusal(lines.Number, $"'{character}' stands where a JSON object should start"),
                    };
                    continue;
                }

                start = depth == 0 ? lines.Number : start;
                depth += inString ? 0 : character == '{' ? 1 : character == '}' ? -1 : 0;
                (inString, escaped) = (inString ^ (character == '"' && !escaped), character == '\\' && !escaped);
                if (text.Append(character).Length > lines.Origin.Options.Limits.LineLength)
                {
                    throw lines.TooLong(start);
                }

                if (depth == 0)
                {
                    yield return Parse(text.ToString(), start);
                    text.Clear();
                }
            }
        }

        if (depth > 0 || arrays != 0)
        {
            throw Refusal(start, "the JSON ends in the middle of an object or array");
        }
    }

    /// <summary>Python writes NaN and Infinity, which JSON lacks, and some tools leave tabs in their strings.</summary>
    private static string Mended(string text) =>
        StringOrNotANumber().Replace(text, found => found.Value[0] == '"' ? found.Value.Replace("\t", "\\t") : "null");

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|-?\b(NaN|Infinity)\b")]
    private static partial Regex StringOrNotANumber();

    private Row Parse(string text, long line)
    {
        try
        {
            JsonElement json = JsonElement.Parse(text, _options);
            return json.ValueKind == JsonValueKind.Object
                ? new Row(line, []) { Text = text, Json = json }
                : Row.Bad(line, text, $"{Say.Quote(text)} is not a JSON object");
        }
        catch (JsonException exception) when (exception.Message.Contains("configured depth", StringComparison.Ordinal))
        {
            throw Refusal(
                line, $"the JSON nests deeper than {_options.MaxDepth}. If that is right, raise ReadLimits.JsonDepth");
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException)
        {
            string cause = exception.Message.Split(" LineNumber")[0].TrimEnd('.'), mended = Mended(text);
            return mended != text
                ? Parse(mended, line) with { Text = text }
                : Row.Bad(line, text, $"{Say.Quote(text)} is not a JSON object ({Say.Clip(cause)})");
        }
    }

    private InputException Refusal(long line, string problem) =>
        new($"{lines.Origin.Name}, line {Say.Number(line)}: {problem}.");
}
