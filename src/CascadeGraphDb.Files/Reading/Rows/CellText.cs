using System.Globalization;
using System.Text;

namespace CascadeGraphDb.Files;

/// <summary>Spells a typed value as a CSV file would have it, so that every format is read by the same rules.</summary>
internal static class CellText
{
    public static string Of<T>(T value) => value switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        double.NaN or float.NaN => "",

        // A time with no zone is UTC, whatever kind its library gave it.
        DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture),
        ReadOnlyMemory<byte> bytes => new UTF8Encoding(false, throwOnInvalidBytes: true).GetString(bytes.Span),
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() ?? "",
    };
}
