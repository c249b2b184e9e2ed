using System.Security.Cryptography;
using System.Text;

namespace CascadeGraphDb.Reports;

internal sealed record Section(string Id, string Title, Html Body);

/// <summary>The page around the sections. Its policy lets it run its own script, and load nothing.</summary>
internal static class Document
{
    public static string Write(string title, IReadOnlyList<Section> sections)
    {
        string script = Resource("report.js");
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        IEnumerable<Html> links =
            sections.Select(section => Html.Of($"<a href=\"#{section.Id}\">{section.Title}</a> "));
        IEnumerable<Html> body = sections.Select(section =>
            Html.Of($"<section id=\"{section.Id}\">\n<h2>{section.Title}</h2>\n{section.Body}\n</section>\n"));
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>{title}</title>
            <style>{Html.Trusted(Resource("report.css"))}</style>
            </head>
            <body>
            <header><h1><bdi>{title}</bdi></h1>{Html.If(sections.Count > 1, $"<nav>{links}</nav>")}</header>
            <main>{body}</main>
            <footer>Made by CascadeGraphDb, with the method of Rumi Ghosh and Kristina Lerman,
            <cite>A Framework for Quantitative Analysis of Cascades on Networks</cite>, WSDM 2011.</footer>
            <script>{Html.Trusted(script)}</script>
            </body>
            </html>

            """;
        return page.ToString();
    }

    /// <summary>A browser hashes the script with its line ends as \n, whatever the checkout gave it.</summary>
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Document).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
