using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>
/// Gathers stories' properties as text, and then gives each column the one type that all its values have.
/// </summary>
internal sealed class StoryTable
{
    public const string Totals = "rows of totals";

    private const string Title = "title";

    private readonly Dictionary<string, Dictionary<string, string>> _stories = [];
    private readonly Dictionary<string, char> _marks = [];

    /// <summary>The stories of the stories' files, which count even without votes. Labels add none.</summary>
    public List<string> Listed { get; } = [];

    public Action Reader(Sheet sheet) => () =>
    {
        if (RowReaders.IsTotalRow(sheet) && (sheet[Role.Story] is not [>= 'a', ..] || HasSum(sheet)))
        {
            sheet.PassOver(Totals);
            return;
        }

        Listed.Add(Add(sheet));
    };

    public Action LabelReader(Sheet sheet) => () => Add(sheet);

    public Dictionary<string, IReadOnlyDictionary<string, object>> ToProperties()
    {
        Dictionary<string, Func<string, object?>> types = _stories.Values
            .SelectMany(properties => properties)
            .GroupBy(property => property.Key, property => property.Value)
            .ToDictionary(column => column.Key, column => TypeOf(column.Key, column));
        return _stories.ToDictionary(
            story => story.Key,
            IReadOnlyDictionary<string, object> (story) =>
                story.Value.Select(property => (property.Key, Value: types[property.Key](property.Value)))
                    .Where(property => property.Value is not null)
                    .ToDictionary(property => property.Key, property => property.Value!));
    }

    /// <summary>TITLE and Title are title, while a name in camel case keeps its humps.</summary>
    private static string NameOf(string header) =>
        header.Any(char.IsLower) && header.Skip(1).Any(char.IsUpper) ? header : header.ToLowerInvariant();

    private static long? AsWhole(string? text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out long whole)
            && whole.ToString(CultureInfo.InvariantCulture) == text
            ? whole
            : null;

    /// <summary>A code such as 007, +44 or 20 digits would not survive as a number.</summary>
    private static double? AsReal(string? text) =>
        text is not (null or ['0', >= '0' and <= '9', ..] or ['+', ..]) && (text.Length <= 15 || text.Contains('.'))
            ? Cells.Number(text)
            : null;

    private static bool? AsFlag(string text) => bool.TryParse(text, out bool flag) ? flag : null;

    private string Add(Sheet sheet)
    {
        string story = sheet.Id(Role.Story).ToString();
        Dictionary<string, string> properties = new(_stories.GetValueOrDefault(story) ?? []);
        foreach (var (column, header) in sheet.Columns.Header.Index())
        {
            string name = NameOf(header), value = sheet.Rows[column].ToString();
            if (column == sheet.Columns[Role.Story] || name == "" || value == "")
            {
                continue;
            }

            if (!properties.TryAdd(name, value) && properties[name] != value)
            {
                throw sheet.BadValue(Role.Story, $"has two values for {Say.Quote(name)}");
            }

            // Typed files have no marks. Spreadsheets that use the comma for decimals put semicolons between columns.
            char? mark = sheet.Options.DecimalMark
                ?? (sheet.Shape.Separator == ';' && NumberColumn.MarkOf(value) == ',' ? ',' : null);
            if (mark is not null && sheet.Shape.Separator is not null)
            {
                _marks[name] = mark.Value;
            }
        }

        _stories[story] = properties;
        return story;
    }

    /// <summary>Whether one of the row's numbers is the sum of those above it.</summary>
    private bool HasSum(Sheet sheet) => sheet.Columns.Header.Index().Any(column =>
        Cells.Number(sheet.Rows[column.Index].ToString()) is { } total && _stories.Count > 1
        && _stories.Values.Sum(story => Cells.Number(story.GetValueOrDefault(NameOf(column.Item), "")) ?? 0) is var sum
        && Math.Abs(total - sum) <= 1e-3 * Math.Abs(total));

    private Func<string, object?> TypeOf(string name, IEnumerable<string> values)
    {
        Func<string, string?> plain = _marks.TryGetValue(name, out char mark)
            ? text => text[0] == '+' ? null : NumberColumn.Plain(text, mark)
            : text => text;
        Func<string, object?>[] types = name == Title
            ? []
            : [text => AsWhole(plain(text)), text => AsReal(plain(text)), text => AsFlag(text)];

        // Among numbers or flags, NA and its like are gaps.
        string[] filled = [.. values.Where(value => !NumberColumn.IsBlank(value))];
        return Array.Find(types, type => filled is not [] && filled.All(value => type(value) is not null))
            ?? (value => value);
    }
}
