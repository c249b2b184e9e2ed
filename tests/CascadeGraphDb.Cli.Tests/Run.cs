using System.Text;
using System.Text.Json.Nodes;

namespace CascadeGraphDb.Cli.Tests;

/// <summary>One run of the tool inside the test's process, with an empty environment unless one is given.</summary>
internal sealed record Run(int Code, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Succeeded().Out);

    public static Task<Run> Of(params string[] args) => With(args);

    public static async Task<Run> With(
        string[] args,
        string input = "",
        Dictionary<string, string>? variables = null,
        CancellationToken cancellation = default)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        using var terminal = new Terminal(output, TextWriter.Synchronized(error))
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)),
            Variable = name => variables?.GetValueOrDefault(name),
        };
        var code = await Tool.RunAsync(args, terminal, cancellation);
        return new Run(code, output.ToString(), error.ToString());
    }

    public Run Succeeded()
    {
        Assert.True(Code == 0, $"Exit code {Code}: {Error}");
        return this;
    }

    /// <summary>Asserts exit code 2 and a message with these words in it, and no stack trace.</summary>
    public void Refused(params string[] words)
    {
        Assert.True(Code == 2, $"Exit code {Code}: {Error}");
        Assert.All(words, word => Assert.Contains(word, Error, StringComparison.Ordinal));
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
    }
}
