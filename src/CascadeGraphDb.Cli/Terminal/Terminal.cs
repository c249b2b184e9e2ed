using System.Globalization;
using System.Text;

namespace CascadeGraphDb.Cli;

/// <summary>
/// The process's streams and environment, which tests replace. Results go out; all else is an error line.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error) : IDisposable
{
    /// <summary>Buffered: flush it where a reader is waiting.</summary>
    public TextWriter Out { get; } = output;

    public TextWriter Error { get; } = error;

    public Func<Stream> OpenInput { get; init; } = () => Stream.Null;

    public Func<string, string?> Variable { get; init; } = _ => null;

    public bool OutIsScreen { get; init; }

    public bool ErrorIsScreen { get; init; }

    public static Terminal OfProcess()
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true };
        return new(new StreamWriter(Console.OpenStandardOutput(), utf8), TextWriter.Synchronized(error))
        {
            OpenInput = Console.OpenStandardInput,
            Variable = Environment.GetEnvironmentVariable,
            OutIsScreen = !Console.IsOutputRedirected,
            ErrorIsScreen = !Console.IsErrorRedirected,
        };
    }

    /// <summary>
    /// Spells out the characters that would move the cursor, recolour the screen or reorder the line.
    /// </summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (char.IsControl(character)
                || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                printable.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                printable.Append(character);
            }
        }

        return printable.ToString();
    }

    /// <summary>A line of progress, a warning or an error. It may hold users' text, and a library's advice.</summary>
    public void Say(string line) => Error.WriteLine(Printable(Advice.InFlags(line)));

    /// <summary>A line of results. It may hold users' text.</summary>
    public void Print(string line = "") => Out.WriteLine(Printable(line));

    public void Dispose() => Out.Flush();
}
