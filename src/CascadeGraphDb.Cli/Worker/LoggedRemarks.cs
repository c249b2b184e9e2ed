using System.Text;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Turns the lines that the readers and the graph say to a <see cref="Terminal"/> into events of the log.
/// </summary>
internal sealed class LoggedRemarks(ToolLog log) : TextWriter
{
    private const string Warning = "warning: ";

    public override Encoding Encoding => Encoding.UTF8;

    public override void WriteLine(string? value)
    {
        if (value?.StartsWith(Warning, StringComparison.Ordinal) == true)
        {
            log.Warning(value[Warning.Length..]);
        }
        else
        {
            log.Notice(value ?? "");
        }
    }
}
