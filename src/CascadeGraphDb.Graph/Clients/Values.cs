using System.Globalization;

namespace CascadeGraphDb.Graph;

/// <summary>A statement's parameters, or any other map of Cypher values.</summary>
internal sealed class Values : Dictionary<string, object?>
{
    public Values()
    {
    }

    public Values(IEnumerable<KeyValuePair<string, object?>>? entries)
        : base(entries ?? [])
    {
    }

    /// <summary>A count in a reply, where null counts as 0.</summary>
    public static int Whole(object? value) => Convert.ToInt32(value, CultureInfo.InvariantCulture);

    /// <summary>A number in a reply, or null. The embedded engine hands back 1.0 as 1.</summary>
    public static double? Real(object? value) => value is long whole ? whole : value as double?;

    public static IReadOnlyList<object?> List(object? value) => value as IReadOnlyList<object?> ?? [];

    public static IReadOnlyDictionary<string, object?> Map(object? value) =>
        (IReadOnlyDictionary<string, object?>)value!;

    /// <summary>An id as text, or null where it is missing or neither text nor an integer.</summary>
    public static string? IdText(object? id) =>
        id is long whole ? whole.ToString(CultureInfo.InvariantCulture) : id as string;
}
