using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reads JSON Lines, one array of objects, or an API's pages of them, as rows. A nested key is a column such as
/// <c>user.id</c>, and so is a path into an array that the options name.
/// </summary>
internal sealed class JsonRows
{
    private const int MostKeys = 10_000;

    /// <summary>A page has its records under one of the first two, and no keys but these.</summary>
    private static readonly string[] PageKeys =
        ["data", "statuses", "includes", "meta", "errors", "matching_rules", "__twarc", "search_metadata", "paging"];

    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _columns = [];
    private readonly List<string?> _cells = [];
    private readonly List<int> _doubled = [];
    private readonly string[] _paths;
    private readonly Rows _rows;

    private JsonRows(IEnumerable<Row> objects, ReadOptions options)
    {
        _paths = [.. options.Columns.Values.Where(name => name.AsSpan().ContainsAny('.', '['))];
        _rows = new Rows(objects.SelectMany(Records).Select(WithCells)) { Names = _names };
    }

    /// <summary>The part as rows if its text is JSON, and otherwise as it was.</summary>
    public static Part Convert(Part part)
    {
        ReadOnlySpan<char> text = part.Rows is null ? part.Lines!.Head().AsSpan().TrimStart() : [];
        while (JsonObjects.IsComment(text) && text.IndexOfAny('\r', '\n') is >= 0 and var end)
        {
            text = text[end..].TrimStart();
        }

        bool isArray = text is ['[', ..];
        text = isArray ? text[1..].TrimStart() : text;
        if (text is not ['{', .. var rest] || rest.TrimStart() is not (['"' or '}', ..] or []))
        {
            return part;
        }

        var objects = new JsonObjects(part.Lines!);
        bool byLine = !isArray && rest.TrimStart(" \t") is not ['\r' or '\n', ..];
        return part with
        {
            Rows = new JsonRows(byLine ? objects.ByLine() : objects.ByBraces(), part.Lines!.Origin.Options)._rows,
            Format = part.Format + (byLine ? "JSON Lines, " : "JSON, "),
        };
    }

    private static IEnumerable<Row> Records(Row row)
    {
        JsonElement page = row.Json, held = page.Has(PageKeys[0]) ? page.At(PageKeys[0]) : page.At(PageKeys[1]);
        bool isPage = held.ValueKind is JsonValueKind.Array or JsonValueKind.Object
            && page.EnumerateObject().All(key => PageKeys.Contains(key.Key()));

        // One object under "data" is a page only if it is a tweet; any other keeps its columns' full names.
        return !isPage || (held.ValueKind == JsonValueKind.Object && !held.Has("author_id")) ? [row]
            : (held.ValueKind == JsonValueKind.Array ? held.Members("") : [held]).Select(record =>
                record.ValueKind == JsonValueKind.Object
                    ? row with { Text = record.GetRawText(), Json = record, Page = page }
                    : Row.Bad(row.Line, record.GetRawText(), $"{Say.Quote(record.GetRawText())} is not a JSON object"));
    }

    private Row WithCells(Row row)
    {
        if (row.Fault is not null || !_rows.WantsCells)
        {
            return row;
        }

        _cells.Clear();
        _doubled.Clear();
        Flatten(row.Json, "");
        foreach (string path in _paths)
        {
            if (row.Json.At(path) is { ValueKind: not (JsonValueKind.Undefined or JsonValueKind.Object) } value)
            {
                Set(path, value.Text());
            }
        }

        return row with { Cells = [.. _cells.Select(cell => cell ?? "")], Doubled = [.. _doubled] };
    }

    private void Flatten(JsonElement map, string prefix)
    {
        foreach (JsonProperty property in map.EnumerateObject())
        {
            if (property.Value.ValueKind == JsonValueKind.Object)
            {
                Flatten(property.Value, $"{prefix}{property.Key()}.");
            }
            else
            {
                Set(prefix + property.Key(), property.Value.Text());
            }
        }
    }

    private void Set(string name, string? value)
    {
        // A reader may have added a name that it expects.
        for (int known = _columns.Count; known < _names.Count; known++)
        {
            _columns.TryAdd(_names[known], known);
        }

        // Objects that use data as keys would grow the columns without end, so late keys get none.
        if (_names.Count < MostKeys && _columns.TryAdd(name, _names.Count))
        {
            _names.Add(name);
        }

        if (_columns.TryGetValue(name, out int column))
        {
            _cells.AddRange(Enumerable.Repeat<string?>(null, Math.Max(0, column + 1 - _cells.Count)));
            _doubled.AddRange(_cells[column] is { } first && first != value ? [column] : []);
            _cells[column] = value;
        }
    }
}
