using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>A user's statement with the small changes that make the engine treat it as Neo4j would.</summary>
internal sealed partial class Rewrite
{
    /// <summary>Guard n fails by dividing this plus n by zero, the one error that an expression can raise.</summary>
    private const int FirstMark = 741_000_000;

    private readonly StatementText _text;
    private readonly List<TemporalCall> _guarded;
    private readonly HashSet<string> _floats = [];
    private readonly List<(int Start, int End, string Text)> _edits = [];

    public Rewrite(StatementText text, IEnumerable<TemporalCall> calls, ReadOnlyMemory<byte> parameters)
    {
        (_text, _guarded) = (text, [.. calls.Where(call => !call.IsConstant)]);
        GuardTimes();
        KeepFloats(parameters);
        SeparateShortestPaths();

        var changed = new StringBuilder();
        int copied = 0;
        foreach (var (start, end, replacement) in _edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            changed.Append(text.Cypher, copied, start - copied).Append(replacement);
            copied = end;
        }

        Text = changed.Append(text.Cypher.AsSpan(copied)).ToString();
    }

    public string Text { get; }

    /// <summary>A column with no alias is named by its expression, which must be the user's own.</summary>
    public string Undo(string column) => _floats.Aggregate(
        _guarded.Count > 0 ? GuardInColumn().Replace(column, "") : column,
        (name, parameter) => name.Replace($"toFloat(${parameter})", $"${parameter}", StringComparison.Ordinal));

    /// <summary>The call whose guard raised an error, if one did.</summary>
    public TemporalCall? Tripped(GraphException error) => Mark().Match(error.Message) is { Success: true } mark
        ? _guarded.ElementAtOrDefault(int.Parse(mark.Groups[1].ValueSpan, CultureInfo.InvariantCulture) - FirstMark)
        : null;

    /// <summary>Values that come from rows cannot be checked ahead, so a bad one fails the transaction.</summary>
    private void GuardTimes()
    {
        // Equal calls get equal guards, or ORDER BY would not find its expression among those returned.
        Dictionary<string, int> marks = [];
        foreach (var (index, call) in _guarded.Index())
        {
            string words = _text.Outline(call.Name, call.Close);
            int mark = marks[words] = marks.GetValueOrDefault(words, FirstMark + index);
            Wrap(
                call.Name,
                call.Close,
                "coalesce(NULL, ",
                $", CASE WHEN {mark} > 0 AND ({call.Argument}) IS NOT NULL THEN {mark} / 0 END)");
        }
    }

    /// <summary>JavaScript hands the engine 2.0 as an integer, so a division would drop its remainder.</summary>
    private void KeepFloats(ReadOnlyMemory<byte> parameters)
    {
        int[] places =
        [
            .. _text.Places.Where(at =>
                _text[at].Kind == TokenKind.Parameter && !_text[at - 1].Is("LIMIT") && !_text[at - 1].Is("SKIP")),
        ];
        IReadOnlyDictionary<string, object?>? values =
            places is [] ? null : CypherJson.Decode(parameters.Span) as IReadOnlyDictionary<string, object?>;
        foreach (int at in places)
        {
            if (values?.GetValueOrDefault(_text[at].Text) is double value && double.IsInteger(value))
            {
                _floats.Add(_text[at].Text);
                Wrap(at, at, "toFloat(", ")");
            }
        }
    }

    /// <summary>
    /// In <c>MATCH (a), (b), p = shortestPath(…)</c> the engine searches between every pair of nodes in the graph. A
    /// second MATCH means the same, where the first has no relationship and is not optional.
    /// </summary>
    private void SeparateShortestPaths()
    {
        foreach (int at in _text.Places.Where(at => _text[at].Is("shortestPath") || _text[at].Is("allShortestPaths")))
        {
            int comma = at - 3;
            int match = _text.Level(comma, -1).FirstOrDefault(place => !_text[place].Is(",") && !_text[place].Is(")"));
            if (_text[comma].Is(",") && _text[at - 1].Is("=") && _text[match].Is("MATCH")
                && !_text[match - 1].Is("OPTIONAL"))
            {
                _edits.Add((_text[comma].Start, _text[comma].End, " MATCH "));
            }
        }
    }

    private void Wrap(int first, int last, string before, string after)
    {
        _edits.Add((_text[first].Start, _text[first].Start, before));
        _edits.Add((_text[last].End, _text[last].End, after));
    }

    [GeneratedRegex(@"coalesce\(NULL, |, CASE WHEN \((741\d{6}) > 0\) AND .*? THEN \1 / 0 END\)")]
    private static partial Regex GuardInColumn();

    [GeneratedRegex(@"division by zero: (741\d{6}) / 0")]
    private static partial Regex Mark();
}
