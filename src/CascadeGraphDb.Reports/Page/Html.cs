using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace CascadeGraphDb.Reports;

/// <summary>
/// Markup, written as an interpolated string. Whatever fills a hole is escaped unless it is itself markup, and a plain
/// string does not convert, so users' text cannot become tags by an oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder _markup = new(literalLength + (8 * formattedCount));

    public static Html Empty => $"";

    /// <summary>Markup that this library made, and so needs no escaping.</summary>
    public static Html Trusted(string markup)
    {
        var html = new Html(markup.Length, 0);
        html.AppendLiteral(markup);
        return html;
    }

    /// <summary>Gives an interpolated string its type where the compiler cannot infer it.</summary>
    public static Html Of(Html html) => html;

    public static Html If(bool condition, Html html) => condition ? html : Empty;

    public static Html Join(string separator, IEnumerable<Html> parts) =>
        $"{parts.Select((part, index) => Of($"{(index > 0 ? separator : "")}{part}"))}";

    public void AppendLiteral(string markup) => _markup.Append(markup);

    public void AppendFormatted(string? text) => _markup.Append(WebUtility.HtmlEncode(Words.Printable(text ?? "")));

    public void AppendFormatted(double number, string format = "0.#####") =>
        AppendFormatted(number.ToString(format, CultureInfo.InvariantCulture));

    public void AppendFormatted(Html? html) => _markup.Append(html?._markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (Html part in parts)
        {
            AppendFormatted(part);
        }
    }

    public override string ToString() => _markup.ToString();
}
