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

    private readonly Option<string[]> _columns;
    private readonly Option<bool> _reverse, _mirror, _skipBadRows, _ignoreMutual;
    private readonly Option<string> _badRowsFile, _votesLayout, _fansLayout, _timeUnit, _dateOrder;
    private readonly Option<string> _decimalMark, _separator, _encoding, _storyPrefix;
    private readonly Option<int?> _maxLineLength, _maxIdLength, _maxJsonDepth, _maxUnpacked;

    public ReadingOptions(Verb verb, bool listAll = false)
    {
        OptionGroup group = verb.Group(Topic.Files);
        _columns = Common<string[]>(
            "--columns", "Columns by header or number, such as user=voter,time=3.", "role=column");
        _reverse = Common<bool>("--reverse-links", "Swap each link's fan and friend.");
        _mirror = Common<bool>("--mirror-links", "Let every link run both ways.");
        _skipBadRows = Common<bool>("--skip-bad-rows", $"Go on past bad rows, and save them in {DefaultBadRowsFile}.");
        _badRowsFile = Rare<string>("--bad-rows-file", "Save skipped rows here instead.", "file");
        _ignoreMutual = Rare<bool>("--ignore-mutual", "Do not add the reverse of a link that is marked mutual.");
        _votesLayout = Rare<string>("--votes-layout", "The layout of the votes.", "table|digg|cascades|netinf");
        _fansLayout = Rare<string>("--fans-layout", "The layout of the links.", "table|digg|edges|netinf");
        _timeUnit = Rare<string>("--time-unit", "What times that are numbers count.", "s|ms|us|ns|excel");
        _dateOrder = Rare<string>("--date-order", "Whether 01/02/2024 has its day or its month first.", "dmy|mdy");
        _decimalMark = Rare<string>("--decimal-mark", "What parts a number from its decimals.", "point|comma");
        _separator = Rare<string>("--separator", "What parts the columns: tab, space or any one character.", "char");
        _encoding = Rare<string>("--encoding", "The encoding of text, such as windows-1251 or gbk.", "name");
        _storyPrefix = Rare<string>("--story-prefix", "Goes before the numbers of stories that have no ids.", "text");
        _maxLineLength = Rare<int?>("--max-line-length", "The most characters in a line. [default: 32000000]", "n");
        _maxIdLength = Rare<int?>("--max-id-length", "The most characters in an id. [default: 2048]", "n");
        _maxJsonDepth = Rare<int?>("--max-json-depth", "How deep JSON may nest. [default: 64]", "n");
        _maxUnpacked = Rare<int?>(
            "--max-unpacked-mb", "What a file may unpack to. [default: 200 times its size, from 256 to 32768]", "n");

        Option<T> Common<T>(string name, string description, string? value = null) =>
            group.With(new Option<T>(name) { Description = description, HelpName = value });

        Option<T> Rare<T>(string name, string description, string? value = null) =>
            (listAll ? group : group.Rare).With(new Option<T>(name) { Description = description, HelpName = value });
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
            VotesLayout = LayoutOf(args, _votesLayout),
            FansLayout = LayoutOf(args, _fansLayout),
            TimeUnit = Choice(args, _timeUnit) is >= 0 and var unit ? (TimeUnit)unit : null,
            DateOrder = Choice(args, _dateOrder) is >= 0 and var order ? (DateOrder)order : null,
            DecimalMark = Choice(args, _decimalMark) is >= 0 and var mark ? ".,"[mark] : null,
            Separator = args.GetValue(_separator) switch
            {
                null => null,
                "tab" or "\\t" => '\t',
                "space" => ' ',
                [var character] => character,
                var other =>
                    throw new InputException($"--separator must be tab, space or one character, not '{other}'."),
            },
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

    private static Layout? LayoutOf(ParseResult args, Option<string> option) =>
        Choice(args, option) < 0 ? null : Enum.Parse<Layout>(args.GetValue(option)!, ignoreCase: true);

    /// <summary>The place of an option's value among those that its help lists, or -1 if it was not given.</summary>
    private static int Choice(ParseResult args, Option<string> option) => args.GetValue(option) is not { } value ? -1
        : Array.IndexOf(option.HelpName!.Split('|'), value.ToLowerInvariant()) is >= 0 and var index ? index
        : throw new InputException($"{option.Name} must be {option.HelpName}, not '{value}'.");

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
