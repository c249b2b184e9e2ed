using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CascadeGraphDb.Cli;

/// <summary>The usual help, followed by the verb's examples.</summary>
internal sealed class HelpWithExample(SynchronousCommandLineAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root)
    {
        foreach (Option option in root.Options)
        {
            if (option is HelpOption { Action: SynchronousCommandLineAction usual })
            {
                option.Action = new HelpWithExample(usual);
            }
        }
    }

    public override int Invoke(ParseResult parseResult)
    {
        int code = usual.Invoke(parseResult);
        if (parseResult.CommandResult.Command is Verb verb)
        {
            TextWriter output = parseResult.InvocationConfiguration.Output;
            output.WriteLine(verb.Examples.Count > 1 ? "Examples:" : "Example:");
            foreach (string example in verb.Examples)
            {
                output.WriteLine($"  cascadegraph {example}");
            }
        }

        return code;
    }
}
