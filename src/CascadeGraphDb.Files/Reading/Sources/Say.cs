using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>Pieces of messages.</summary>
internal static class Say
{
    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string thing) => $"{Number(count)} {thing}{(count == 1 ? "" : "s")}";

    public static string Quote(ReadOnlySpan<char> value) => $"'{Clip(value, 60)}'";

    public static string Clip(ReadOnlySpan<char> text, int length = 200) =>
        text.Length <= length ? text.ToString() : $"{text[..length]}...";

    public static string Kind(FileKind kind) => kind switch
    {
        FileKind.Votes => "votes",
        FileKind.Fans => "links",
        FileKind.Stories => "stories",
        FileKind.Weights => "weights",
        _ => "values",
    };
}
