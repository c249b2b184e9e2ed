using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>The options of every verb that writes the result tables.</summary>
/// <param name="verb">The verb.</param>
/// <param name="otherFormats">Formats that the verb handles itself, as help shows them.</param>
internal sealed class OutputOptions(Verb verb, string? otherFormats = null)
{
    public Option<string> Out { get; } = verb.With(new Option<string>("--out")
    {
        Description = "The folder for the result tables.",
        HelpName = "dir",
        Required = true,
    });

    public Option<string> Format { get; } = verb.With(new Option<string>("--format")
    {
        Description = "The file format. [default: csv]",
        HelpName = "csv|parquet|jsonl" + (otherFormats is null ? "" : "|" + otherFormats),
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

    public string Folder(ParseResult args) => args.GetRequiredValue(Out);

    public bool IsFormat(ParseResult args, string format) =>
        string.Equals(args.GetValue(Format), format, StringComparison.OrdinalIgnoreCase);

    /// <summary>For a format that is not the result tables.</summary>
    public void RefuseTableOptions(ParseResult args, string format)
    {
        if (args.GetValue(_tables) is [_, ..] || args.GetValue(_rawIds))
        {
            string option = args.GetValue(_rawIds) ? _rawIds.Name : _tables.Name;
            throw new InputException($"{option} is for tables, and does not go with {format}.");
        }
    }

    public WriteOptions WriteOptions(ParseResult args) => new()
    {
        Format = args.GetValue(Format)?.ToLowerInvariant() switch
        {
            null or "csv" => TableFormat.Csv,
            "parquet" => TableFormat.Parquet,
            "jsonl" => TableFormat.Jsonl,
            var other => throw new InputException($"--format must be {Format.HelpName}, not '{other}'."),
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
