using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Shows how files would be read.</summary>
internal sealed class InspectVerb : Verb
{
    private const int DefaultRows = 5;

    private readonly Argument<string[]> _files = new("file")
    {
        Description = "Files, folders, or - for standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _kind;
    private readonly Option<int?> _rows;
    private readonly Option<bool> _json;
    private readonly ReadingOptions _reading;

    public InspectVerb()
        : base(
            "inspect",
            "Show what is understood of a file, and its first rows, without loading anything.",
            "inspect votes.csv",
            "inspect follows.tsv.gz --columns fan=source")
    {
        Add(_files);
        _kind = this.Text(
            "--as", "votes|fans|stories|weights|values", "What the file holds. [default: told from the file]");
        _rows = this.Count("--rows", "The rows to show. [default: 5]");
        _json = this.AddJsonFlag("Print it as JSON.");
        _reading = new ReadingOptions(this, listAll: true);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        ReadOptions options = _reading.Read(args, terminal);
        FileKind? kind = args.Choice<FileKind>(_kind);
        int rows = args.Positive(_rows) ?? DefaultRows;
        FileReport[] reports =
            [.. args.GetRequiredValue(_files).SelectMany(file => NetworkReader.Inspect(file, options, kind, rows))];
        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonArray([.. reports.Select(ToJson)]));
        }
        else
        {
            Array.ForEach(reports, report => Print(terminal, report));
        }

        return Task.FromResult(ExitCode.Done);
    }

    private static JsonObject ToJson(FileReport report)
    {
        JsonObject json = ReadingReport.ToJson(report);
        json["rows"] = new JsonArray([.. report.FirstRows.Select(Json.ArrayOf)]);
        return json;
    }

    private static void Print(Terminal terminal, FileReport report)
    {
        terminal.Print(ReadingReport.SourceOf(report));
        (string Label, string? Text)[] facts =
        [
            ("Holds", report.Kind.ToString().ToLowerInvariant()),
            ("Format", report.Format),
            ("Encoding", report.Encoding),
            ("Layout", ReadingReport.NameOf(report.Layout)),
            ("Columns", ReadingReport.Columns(report)),
            ("Times", report.Times),
            ("Direction", report.Direction),
            .. report.Notes.Select(note => ("Note", Advice.InFlags(note))),
            .. report.Warnings.Select(warning => ("Warning", Advice.InFlags(warning))),
        ];
        foreach (var (label, text) in facts.Where(fact => fact.Text is not null))
        {
            terminal.Print($"  {label,-10} {text}");
        }

        terminal.PrintTable(report.Roles, report.FirstRows);
    }
}
