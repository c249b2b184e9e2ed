using System.CommandLine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The options of the verbs that load files once.</summary>
internal sealed class LoadingOptions(Verb verb)
{
    private readonly Option<bool> _replace = verb.Flag(
        "--replace", "Make the files the truth for the stories that they have votes on: correct, and remove the rest.");

    public LoadOptions Read(ParseResult args) => new() { Replace = args.GetValue(_replace) };
}
