using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>
/// The options that say how files are read. Every verb takes them all, but only <c>inspect</c> lists the rarer ones:
/// the message that calls for one names it.
/// </summary>
internal sealed class ReadingOptions
{
    public const string DefaultBadRowsFile = "bad-rows.csv";

    private readonly Option<string[]> _columns, _where;
    private readonly Option<bool> _reverse, _mirror, _skipBadRows, _ignoreMutual, _storyFromFile;
    private readonly Option<string> _badRowsFile, _votesLayout, _fansLayout, _timeUnit, _dateOrder;
    private readonly Option<string> _decimalMark, _separator, _listSeparator, _quotes, _encoding, _storyPrefix;
    private readonly Option<int?> _maxLineLength, _maxIdLength, _maxJsonDepth, _maxUnpacked;

    public ReadingOptions(Verb verb, bool listAll = false)
    {
        OptionGroup group = verb.Group(Topic.Files), rare = listAll ? group : group.Rare;
        _columns = group.Texts("--columns", "role=column", "Columns by header or number, such as user=voter,time=3.");
        _where = group.Texts("--where", "column=value", "Read only the rows that have this value. May be repeated.");
        _storyFromFile = group.Flag("--story-from-file", "Take each file of votes for one story, named as the file.");
        _reverse = group.Flag("--reverse-links", "Swap each link's fan and friend.");
        _mirror = group.Flag("--mirror-links", "Let every link run both ways.");
        _skipBadRows = group.Flag("--skip-bad-rows", $"Go on past bad rows, and save them in {DefaultBadRowsFile}.");
        _badRowsFile = rare.Text("--bad-rows-file", "file", "Save skipped rows here instead.");
        _ignoreMutual = rare.Flag("--ignore-mutual", "Do not add the reverse of a link that is marked mutual.");
        _votesLayout = rare.Text(
            "--votes-layout",
            "table|digg|cascades|netinf|paths|trees|timelines|twitterv1|twitterv2|reddit|jetstream",
            "The layout of the votes.");
        _fansLayout = rare.Text(
            "--fans-layout",
            "table|digg|edges|netinf|jetstream|matrixmarket|adjacency|pajek|gml|graphml|gexf",
            "The layout of the links.");
        _timeUnit = rare.Text("--time-unit", "s|ms|us|ns|excel", "What times that are numbers count.");
        _dateOrder = rare.Text("--date-order", "dmy|mdy", "Whether 01/02/2024 has its day or its month first.");
        _decimalMark = rare.Text("--decimal-mark", "point|comma", "What parts a number from its decimals.");
        _separator = rare.Text("--separator", "char", "What parts the columns: tab, space or any one character.");
        _listSeparator = rare.Text("--list-separator", "char", "What parts the ids of a list in one cell.");
        _quotes = rare.Text("--quotes", "doubled|backslash|none", "How a quote inside a quoted value is written.");
        _encoding = rare.Text("--encoding", "name", "The encoding of text, such as windows-1251 or gbk.");
        _storyPrefix = rare.Text("--story-prefix", "text", "Goes before the numbers of stories that have no ids.");
        _maxLineLength = rare.Count("--max-line-length", "The most characters in a line. [default: 32000000]");
        _maxIdLength = rare.Count("--max-id-length", "The most characters in an id. [default: 2048]");
        _maxJsonDepth = rare.Count("--max-json-depth", "How deep JSON may nest. [default: 64]");
        _maxUnpacked = rare.Count(
            "--max-unpacked-mb", "What a file may unpack to. [default: 200 times its size, from 256 to 32768]");
    }

    private enum UnitName
    {
        S = TimeUnit.Seconds,
        Ms = TimeUnit.Milliseconds,
        Us = TimeUnit.Microseconds,
        Ns = TimeUnit.Nanoseconds,
        Excel = TimeUnit.ExcelDays,
    }

    private enum OrderName
    {
        Dmy = DateOrder.DayFirst,
        Mdy = DateOrder.MonthFirst,
    }

    private enum MarkName
    {
        Point = '.',
        Comma = ',',
    }

    public ReadOptions Read(ParseResult args, Terminal terminal)
    {
        var usual = new ReadOptions();
        return new ReadOptions
        {
            Columns = args.GetValue(_columns) is [_, ..] columns ? Pairs(columns) : usual.Columns,
            ReverseLinks = args.GetValue(_reverse),
            MirrorLinks = args.GetValue(_mirror),
            IgnoreMutual = args.GetValue(_ignoreMutual),
            SkipBadRows = args.GetValue(_skipBadRows),
            BadRowsFile = args.GetValue(_badRowsFile) is { Length: > 0 } file ? file : DefaultBadRowsFile,
            Where = [.. (args.GetValue(_where) ?? []).Select(Condition)],
            StoryFromFile = args.GetValue(_storyFromFile),
            VotesLayout = args.Choice<Layout>(_votesLayout),
            FansLayout = args.Choice<Layout>(_fansLayout),
            TimeUnit = (TimeUnit?)args.Choice<UnitName>(_timeUnit),
            DateOrder = (DateOrder?)args.Choice<OrderName>(_dateOrder),
            DecimalMark = (char?)args.Choice<MarkName>(_decimalMark),
            Separator = Character(args, _separator),
            ListSeparator = Character(args, _listSeparator),
            Quotes = args.Choice<Quoting>(_quotes),
            Encoding = args.GetValue(_encoding),
            StoryPrefix = args.GetValue(_storyPrefix) ?? usual.StoryPrefix,
            ZipPassword = terminal.Variable("CASCADEGRAPH_ZIP_PASSWORD") ?? usual.ZipPassword,
            Limits = new ReadLimits
            {
                LineLength = args.Positive(_maxLineLength) ?? usual.Limits.LineLength,
                IdLength = args.Positive(_maxIdLength) ?? usual.Limits.IdLength,
                JsonDepth = args.Positive(_maxJsonDepth) ?? usual.Limits.JsonDepth,
                UnpackedMegabytes = args.Positive(_maxUnpacked),
            },
            OpenStandardInput = terminal.OpenInput,
            OnRead = report => ReadingReport.Say(terminal, report),
        };
    }

    private static char? Character(ParseResult args, Option<string> option) => args.GetValue(option) switch
    {
        null => null,
        "tab" or "\\t" => '\t',
        "space" => ' ',
        [var character] => character,
        var other => throw new InputException($"{option.Name} must be tab, space or one character, not '{other}'."),
    };

    private static KeyValuePair<string, string> Condition(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [not "" and var column, var value]
            ? new(column, value)
            : throw new InputException($"--where takes a pair such as type=retweet, not '{text}'.");

    private static Dictionary<string, string> Pairs(string[] lists)
    {
        Dictionary<string, string> columns = [];
        foreach (string pair in string.Join(',', lists).Split(','))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, var column]
                || !columns.TryAdd(role.ToLowerInvariant(), column))
            {
                throw new InputException(
                    $"--columns takes pairs such as user=voter,time=3, each role once, not '{pair}'.");
            }
        }

        return columns;
    }
}
