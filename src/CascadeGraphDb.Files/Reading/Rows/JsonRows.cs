using System.Text;
using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reads JSON Lines, or one array of objects, as rows. A nested key is a column such as <c>user.id</c>, and a number
/// keeps every digit.
/// </summary>
internal sealed class JsonRows
{
    private const int MostKeys = 10_000;

    private readonly Lines _lines;
    private readonly int _depthLimit;
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _columns = [];
    private readonly List<string?> _cells = [];

    private JsonRows(Lines lines) => (_lines, _depthLimit) = (lines, lines.Origin.Options.Limits.JsonDepth);

    /// <summary>The part as rows if its text is JSON, and otherwise as it was.</summary>
    public static Part Convert(Part part)
    {
        ReadOnlySpan<char> text = part.Rows is null ? part.Lines!.Head().AsSpan().TrimStart() : [];
        while (IsComment(text) && text.IndexOfAny('\r', '\n') is >= 0 and var end)
        {
            text = text[end..].TrimStart();
        }

        bool isArray = text is ['[', ..];
        text = isArray ? text[1..].TrimStart() : text;
        if (text is not ['{', .. var rest] || rest.TrimStart() is not (['"' or '}', ..] or []))
        {
            return part;
        }

        var json = new JsonRows(part.Lines!);
        bool byLine = !isArray && rest.TrimStart(" \t") is not ['\r' or '\n', ..];
        return part with
        {
            Rows = new Rows(byLine ? json.ByLine() : json.ByBraces()) { Names = json._names },
            Format = part.Format + (byLine ? "JSON Lines, " : "JSON, "),
        };
    }

    private static bool IsComment(ReadOnlySpan<char> line) => line is ['#', ..] or ['/', '/', ..];

    private IEnumerable<Row> ByLine()
    {
        while (_lines.Next(out ReadOnlySpan<char> line))
        {
            line = line.Trim().TrimStart('\uFEFF');
            if (!line.IsEmpty && !IsComment(line))
            {
                yield return Parse(line.TrimEnd(',').ToString(), _lines.Number);
            }
        }
    }

    /// <summary>Cuts out each outermost object, so that a large array is never held whole.</summary>
    private IEnumerable<Row> ByBraces()
    {
        var text = new StringBuilder();
        var (depth, arrays, inString, escaped, start) = (0, 0, false, false, 0L);
        while (_lines.Next(out ReadOnlySpan<char> line))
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
                        _ => throw Refusal(_lines.Number, $"'{character}' stands where a JSON object should start"),
                    };
                    continue;
                }

                start = depth == 0 ? _lines.Number : start;
                depth += inString ? 0 : character == '{' ? 1 : character == '}' ? -1 : 0;
                (inString, escaped) = (inString ^ (character == '"' && !escaped), character == '\\' && !escaped);
                if (text.Append(character).Length > _lines.Origin.Options.Limits.LineLength)
                {
                    throw _lines.TooLong(start);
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

    private Row Parse(string text, long line)
    {
        _cells.Clear();
        try
        {
            using var json = JsonDocument.Parse(text, new() { MaxDepth = _depthLimit, AllowTrailingCommas = true });
            Flatten(json.RootElement, "");
            return new Row(line, [.. _cells.Select(cell => cell ?? "")]) { Text = text };
        }
        catch (JsonException exception) when (exception.Message.Contains("configured depth", StringComparison.Ordinal))
        {
            throw Refusal(line, $"the JSON nests deeper than {_depthLimit}. If that is right, raise ReadLimits.JsonDepth");
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException or ArgumentException)
        {
            string cause = exception.Message.Split(" LineNumber")[0].TrimEnd('.');
            string fault = $"{Say.Quote(text)} is not a JSON object ({Say.Clip(cause)})";
            return new Row(line, []) { Text = text, Fault = fault };
        }
    }

    private void Flatten(JsonElement map, string prefix)
    {
        foreach (JsonProperty property in map.EnumerateObject())
        {
            JsonElement value = property.Value;
            if (value.ValueKind == JsonValueKind.Object)
            {
                Flatten(value, $"{prefix}{property.Name}.");
            }
            else if (ColumnOf(prefix + property.Name) is >= 0 and var column)
            {
                _cells.AddRange(Enumerable.Repeat<string?>(null, Math.Max(0, column + 1 - _cells.Count)));
                _cells[column] = _cells[column] is not null
                    ? throw new JsonException($"the key {Say.Quote(property.Name)} stands twice")
                    : value.ValueKind is JsonValueKind.String or JsonValueKind.Null
                        ? value.GetString()
                        : value.GetRawText();
            }
        }
    }

    /// <summary>Objects that use data as keys would grow the columns without end, so late keys get none.</summary>
    private int ColumnOf(string name)
    {
        if (_names.Count < MostKeys && _columns.TryAdd(name, _names.Count))
        {
            _names.Add(name);
        }

        return _columns.GetValueOrDefault(name, -1);
    }

    private InputException Refusal(long line, string problem) =>
        new($"{_lines.Origin.Name}, line {Say.Number(line)}: {problem}.");
}
