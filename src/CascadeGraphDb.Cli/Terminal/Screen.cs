using System.Collections;
using System.Globalization;
using Spectre.Console;

namespace CascadeGraphDb.Cli;

/// <summary>Tables for people to read.</summary>
internal static class Screen
{
    /// <summary>Wide enough that a table sent to a file or a pipe is not folded.</summary>
    private const int UnlimitedWidth = 10_000;

    public static void PrintTable(
        this Terminal terminal, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<object?>> rows)
    {
        List<IReadOnlyList<object?>> all = [.. rows];
        Table table = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        foreach (var (index, header) in headers.Index())
        {
            var column = new TableColumn(new Text(Terminal.Printable(header), new Style(decoration: Decoration.Bold)));
            bool isNumeric = all.TrueForAll(row => row[index] is null or int or long or double);
            table.AddColumn(isNumeric ? column.RightAligned() : column);
        }

        foreach (IReadOnlyList<object?> row in all)
        {
            table.AddRow(row.Select(value => new Text(Terminal.Printable(Show(value)))));
        }

        ConsoleOn(terminal.Out, terminal.OutIsScreen).Write(table);
    }

    /// <summary>A value with as many digits as a person wants to read.</summary>
    public static string Show(object? value) => value switch
    {
        null => "",
        string text => text,
        bool flag => flag ? "true" : "false",
        double real when real == Math.Floor(real) && Math.Abs(real) < 1e12 =>
            real.ToString("F0", CultureInfo.InvariantCulture),
        double real => real.ToString("G6", CultureInfo.InvariantCulture),
        IReadOnlyDictionary<string, object?> map =>
            $"{{{string.Join(", ", map.Select(entry => $"{entry.Key}: {Show(entry.Value)}"))}}}",
        IEnumerable list => $"[{string.Join(", ", list.Cast<object?>().Select(Show))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    public static IAnsiConsole ConsoleOn(TextWriter writer, bool isScreen)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new ScreenOutput(writer, isScreen),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Capabilities.Unicode = true;
        return console;
    }

    private sealed class ScreenOutput(TextWriter writer, bool isScreen) : IAnsiConsoleOutput
    {
        public TextWriter Writer => writer;

        public bool IsTerminal => isScreen;

        public int Width => !isScreen ? UnlimitedWidth : Console.WindowWidth is > 0 and var width ? width : 80;

        public int Height => isScreen && Console.WindowHeight is > 0 and var height ? height : 24;

        public void SetEncoding(System.Text.Encoding encoding)
        {
        }
    }
}
