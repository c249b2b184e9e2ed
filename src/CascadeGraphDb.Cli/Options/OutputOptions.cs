using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that writes the result tables.</summary>
internal sealed class OutputOptions(Command verb)
{
    private readonly Option<string> _out = verb.With(new Option<string>("--out")
    {
        Description = "The folder for the result tables.",
        HelpName = "dir",
        Required = true,
    });

    private readonly Option<string> _format = verb.With(new Option<string>("--format")
    {
        Description = "The tables' file format. [default: csv]",
        HelpName = "csv|parquet|jsonl",
    });

    private readonly Option<string[]> _tables = verb.With(new Option<string[]>("--tables")
    {
        Description = "Some of stories, cascades, activations, phi and users. [default: all]",
        HelpName = "a,b",
        AllowMultipleArgumentsPerToken = true,
    });

    private readonly Option<bool> _rawIds = verb.With(new Option<bool>("--raw-ids")
    {
        Description = "Write ids such as =1+1 as they are, though a spreadsheet would run them.",
    });

    public string Folder(ParseResult args) => args.GetRequiredValue(_out);

    public WriteOptions WriteOptions(ParseResult args) => new()
    {
        Format = args.GetValue(_format)?.ToLowerInvariant() switch
        {
            null or "csv" => TableFormat.Csv,
            "parquet" => TableFormat.Parquet,
            "jsonl" => TableFormat.Jsonl,
            var other => throw new InputException($"--format must be {_format.HelpName}, not '{other}'."),
        },
        Tables = args.GetValue(_tables) is [_, ..] names ? Chosen(string.Join(',', names)) : ResultTables.All,
        RawIds = args.GetValue(_rawIds),
    };

    /// <summary>Refuses a run whose table would replace one of its inputs, as stories.csv well might.</summary>
    public void RefuseToReplace(ParseResult args, InputFiles inputs)
    {
        WriteOptions options = WriteOptions(args);
        foreach (Table table in options.Tables)
        {
            if (inputs.Includes(Path.Combine(Folder(args), options.FileNameOf(table))))
            {
                throw new InputException(
                    $"The table {options.FileNameOf(table)} would replace an input file. Give another --out.");
            }
        }
    }

    private static Table[] Chosen(string list)
    {
        string[] names = list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        string[] known = [.. ResultTables.All.Select(table => table.Name)];
        return names.Except(known).FirstOrDefault() is { } unknown
            ? throw new InputException($"--tables takes {string.Join(", ", known)}; there is no table '{unknown}'.")
            : [.. ResultTables.All.Where(table => names.Contains(table.Name))];
    }
}
