using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>A row that has been copied out of its file.</summary>
/// <param name="Line">Where it starts, from 1.</param>
/// <param name="Cells">Its values as text.</param>
internal sealed record Row(long Line, string[] Cells)
{
    /// <summary>The row as the file has it, if the file is text.</summary>
    public string? Text { get; init; }

    /// <summary>Whether a quoted value in that text has a line break.</summary>
    public bool SpansLines { get; init; }

    /// <summary>Why it could not be split into cells.</summary>
    public string? Fault { get; init; }

    /// <summary>For a record that holds nothing of the kind that is being read: what such records are.</summary>
    public string? OtherKind { get; init; }

    /// <summary>
    /// Marks a seed that has no time: its cell holds the story's first time, and it came a tick earlier.
    /// </summary>
    public bool IsUntimedSeed { get; init; }

    /// <summary>The JSON object that it came from, if any.</summary>
    public JsonElement Json { get; init; }

    /// <summary>The page of an API's answer that held that object, if any.</summary>
    public JsonElement Page { get; init; }

    /// <summary>The columns for which that object has two values.</summary>
    public int[] Doubled { get; init; } = [];

    public bool IsComment => Cells is [['#' or '%', ..], ..];

    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";

    public static Row Bad(long line, string text, string fault) => new(line, []) { Text = text, Fault = fault };

    public static Row Other(string kind) => new(0, []) { OtherKind = kind };

    public Row With(int column, string cell)
    {
        string[] cells = [.. Cells, .. Enumerable.Repeat("", Math.Max(0, column + 1 - Cells.Length))];
        cells[column] = cell;
        return this with { Cells = cells };
    }
}
