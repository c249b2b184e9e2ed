using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>The options of a verb that writes tables of its own, and not the result tables.</summary>
internal sealed class TablesOutput
{
    private readonly OutputOptions _output;
    private readonly Option _folder;

    public TablesOutput(Verb verb, string description, bool required = false)
    {
        _output = new OutputOptions(verb);
        _folder = verb.Options.Single(option => option.Name == "--out");
        (_folder.Description, _folder.Required) = (description, required);
        verb.Without("--tables");
    }

    /// <summary>
    /// Null without --out. Call it first, so that a folder that cannot be written is found before long work.
    /// </summary>
    public ResultWriter? Open(ParseResult args, InputFiles inputs, params Table[] tables)
    {
        WriteOptions options = _output.WriteOptions(args) with { Tables = [] };
        if (args.GetResult(_folder) is null)
        {
            return null;
        }

        return Array.Find(tables, table => inputs.Includes(PathOf(args, table))) is { } clash
            ? throw new InputException($"{PathOf(args, clash)} would replace an input file. Give another --out.")
            : new ResultWriter(_output.Folder(args), options);
    }

    public string PathOf(ParseResult args, Table table) =>
        Path.Combine(_output.Folder(args), _output.WriteOptions(args).FileNameOf(table));
}
