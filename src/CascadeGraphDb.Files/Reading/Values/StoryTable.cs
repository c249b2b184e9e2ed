using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>
/// Gathers stories' properties as text, and then gives each column the one type that all its values have.
/// </summary>
internal sealed class StoryTable
{
    private const string Title = "title";

    private readonly Dictionary<string, Dictionary<string, string>> _stories = [];

    public Action Reader(Sheet sheet) => () =>
    {
        string story = sheet.Id(Role.Story).ToString();
        Dictionary<string, string> properties = new(_stories.GetValueOrDefault(story) ?? []);
        for (int column = 0; column < sheet.Columns.Header.Count; column++)
        {
            string name = NameOf(sheet.Columns.Header[column]), value = sheet.Rows[column].ToString();
            if (column != sheet.Columns[Role.Story] && name != "" && value != ""
                && !properties.TryAdd(name, value) && properties[name] != value)
            {
                throw sheet.BadValue(Role.Story, $"has two values for {Say.Quote(name)}");
            }
        }

        _stories[story] = properties;
    };

    public Dictionary<string, IReadOnlyDictionary<string, object>> ToProperties()
    {
        Dictionary<string, Func<string, object?>> types = _stories.Values
            .SelectMany(properties => properties)
            .GroupBy(property => property.Key, property => property.Value)
            .ToDictionary(column => column.Key, column => TypeOf(column.Key, column));
        return _stories.ToDictionary(
            story => story.Key,
            IReadOnlyDictionary<string, object> (story) =>
                story.Value.ToDictionary(property => property.Key, property => types[property.Key](property.Value)!));
    }

    /// <summary>TITLE and Title are title, while a name in camel case keeps its humps.</summary>
    private static string NameOf(string header) =>
        header.Any(char.IsLower) && header.Skip(1).Any(char.IsUpper) ? header : header.ToLowerInvariant();

    private static Func<string, object?> TypeOf(string name, IEnumerable<string> values)
    {
        Func<string, object?>[] types = name == Title
            ? []
            : [text => AsWhole(text), text => AsReal(text), text => AsFlag(text)];
        return Array.Find(types, type => values.All(value => type(value) is not null)) ?? (value => value);
    }

    private static long? AsWhole(string text) =>
        long.TryParse(text, CultureInfo.InvariantCulture, out long whole)
            && whole.ToString(CultureInfo.InvariantCulture) == text
            ? whole
            : null;

    /// <summary>A code such as 007, +44 or 20 digits would not survive as a number.</summary>
    private static double? AsReal(string text) =>
        text is not (['0', >= '0' and <= '9', ..] or ['+', ..]) && (text.Length <= 15 || text.Contains('.'))
        && CascadeLayout.IsNumber(text)
            ? double.Parse(text, CultureInfo.InvariantCulture)
            : null;

    private static bool? AsFlag(string text) => bool.TryParse(text, out bool flag) ? flag : null;
}
