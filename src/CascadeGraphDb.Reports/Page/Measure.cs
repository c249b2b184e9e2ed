namespace CascadeGraphDb.Reports;

/// <summary>A column of a table, or an entry in a list of facts.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Of">Its value for a row.</param>
/// <param name="Meaning">A sentence that explains it, unless the heading says all.</param>
internal sealed record Measure<T>(string Name, Func<T, Value> Of, string? Meaning = null);

/// <summary>The ways in which measures are laid out.</summary>
internal static class Measures
{
    /// <summary>The script adds sorting to a table that has an id.</summary>
    public static Html Table<T>(
        this IReadOnlyList<Measure<T>> columns, IReadOnlyList<T> rows, string label, string? id = null)
    {
        IEnumerable<Html> heads = columns.Select(column => Html.Of(
            $"<th scope=\"col\"{Align(column.Of(rows[0]))}{Attribute("title", column.Meaning)}>{column.Name}</th>"));
        IEnumerable<Html> body =
            rows.Select(row => Html.Of($"<tr>{columns.Select(column => Cell(column.Of(row)))}</tr>\n"));
        return rows.Count == 0 ? Html.Empty : Html.Of($"""
            <div class="scroll" role="region" aria-label="{label}" tabindex="0"><table{Attribute("id", id)}>
            <thead><tr>{heads}</tr></thead>
            <tbody>{body}</tbody></table></div>
            """);
    }

    public static Html Facts<T>(this IEnumerable<Measure<T>> measures, T of) => $"""
        <dl class="facts">{measures.Select(one => Entry(one.Name, one.Of(of).Shown))}</dl>
        """;

    public static Html Glossary<T>(this IEnumerable<Measure<T>> measures) => Glossary(
        measures.Where(one => one.Meaning is not null).Select(one => (one.Name, one.Meaning!)));

    public static Html Glossary(params IEnumerable<(string Name, string Meaning)> terms) => $"""
        <dl class="terms">{terms.Select(term => Entry(term.Name, $"{term.Meaning}"))}</dl>
        """;

    private static Html Entry(string name, Html value) => $"<div><dt>{name}</dt> <dd>{value}</dd></div>";

    private static Html Attribute(string name, string? value) => Html.If(value is not null, $" {name}=\"{value}\"");

    private static Html Align(Value value) => Html.If(value.IsText, $" class=\"text\"");

    private static Html Cell(Value value) =>
        $"<td{Align(value)}{Html.If(value.Key is not null, $" data-key=\"{value.Key ?? 0}\"")}>{value.Shown}</td>";
}
