using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Reports;

namespace CascadeGraphDb.Cli;

/// <summary>The paper's study of a network, as one page.</summary>
internal sealed class ReportVerb : Verb
{
    private readonly Option<string> _out, _title, _plots, _plotFormat;
    private readonly Option<string[]> _stories;
    private readonly Option<int?> _top, _shuffles, _rateVotes;
    private readonly Option<bool> _json;
    private readonly GroupOptions _groups;
    private readonly FittingOptions _fitting;
    private readonly NetworkSource _source;

    public ReportVerb()
        : base(
            "report",
            "Write one HTML page of plots and tables, which works offline.",
            "report --out report.html",
            "report --votes votes.csv --fans fans.csv --out report.html --story story-01 --plots plots")
    {
        _out = this.Text("--out", "file.html", "The page to write.");
        _out.Required = true;
        _title = this.Text("--title", "text", "The page's heading. [default: Cascade report]");
        _stories = this.Texts("--story", "id", "Give this story a page, in place of the top ones. May be repeated.");
        _top = this.Count("--top", "How many of the stories with the most fan votes get a page. [default: 6]");
        _groups = new GroupOptions(this);
        _shuffles = this.Count("--shuffles", "Shuffles for the test of influence; 0 leaves it out. [default: 199]");
        _rateVotes = Group(Topic.Own).Rare.Count(
            "--rate-votes", "Estimate the rate on random stories with this many votes. [default: 200000]");
        _plots = this.Text("--plots", "dir", "Also write each figure to this folder.");
        _plotFormat = this.Text("--plot-format", "svg|png|both", "The format of those files. [default: both]");
        _fitting = new FittingOptions(this);
        _json = this.AddJsonFlag();
        _source = new NetworkSource(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        string page = args.GetRequiredValue(_out);
        string? folder = args.GetValue(_plots);
        string[] formats = Formats(folder, args.GetValue(_plotFormat));
        ReportFiles.Check(page, folder);
        ReportOptions options = ReadOptions(args);

        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        var (network, cascades, threads) = source;
        options = options with { Cascades = cascades, Fits = options.Fits with { Threads = threads } };
        Report report = await terminal.WithProgressAsync(show =>
            Task.FromResult(Report.Create(network, options, show.Invoke, cancellation)));
        source.WarnIfNone(report.ActiveEdges, terminal);

        // Every picture is drawn before any file is written, since drawing is what can fail.
        List<(string Path, byte[] Bytes)> files = [(page, Encoding.UTF8.GetBytes(report.Html))];
        foreach (var (figure, format) in report.Figures.SelectMany(_ => formats, (figure, format) => (figure, format)))
        {
            cancellation.ThrowIfCancellationRequested();
            byte[] bytes = format == "svg" ? Encoding.UTF8.GetBytes(figure.ToSvg()) : figure.ToPng();
            files.Add((Path.Combine(folder!, $"{figure.Name}.{format}"), bytes));
        }

        files.ForEach(file => ReportFiles.Write(file.Path, file.Bytes));
        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject
            {
                ["report"] = page,
                ["bytes"] = files[0].Bytes.Length,
                ["stories"] = network.Counts.Stories,
                ["cascades"] = report.Cascades,
                ["storyPages"] = Json.ArrayOf(report.StoryPages),
                ["plots"] = Json.ArrayOf(files.Skip(1).Select(file => file.Path)),
                ["influenceTest"] = EstimateViews.JsonOf(report.Influence),
            });
        }
        else
        {
            string plots = folder is null ? "" : $" Wrote {Words.Count(files.Count - 1, "plot file")} to {folder}.";
            terminal.Print($"Wrote {page}, on {Words.Count(report.Cascades, "cascade")}.{plots}");
        }

        return ExitCode.Done;
    }

    private ReportOptions ReadOptions(ParseResult args)
    {
        if (args.GetValue(_stories) is [_, ..] && args.GetValue(_top) is not null)
        {
            throw new InputException("Give --story or --top, not both.");
        }

        if (_fitting.Floor(args) is not null)
        {
            throw new InputException("report takes only --floor none: the six properties differ in floor.");
        }

        var (usual, fits) = (new ReportOptions(), _fitting.Read(args));
        int shuffles = args.GetValue(_shuffles) ?? usual.Influence!.Shuffles;
        return new ReportOptions
        {
            Title = args.GetValue(_title) ?? usual.Title,
            Stories = args.GetValue(_stories) ?? [],
            Top = args.GetValue(_top) ?? usual.Top,
            Fits = fits,
            Continuous = _fitting.Discrete(args) is false,
            WithoutFloors = _fitting.NoFloor(args),
            Influence = shuffles == 0 ? null : usual.Influence! with { Shuffles = shuffles, Seed = fits.Seed },
            RateVotes = args.Positive(_rateVotes) ?? usual.RateVotes,
            Comparison = _groups.Read(args),
        };
    }

    private static string[] Formats(string? folder, string? format) => (folder, format?.ToLowerInvariant()) switch
    {
        (null, null) => [],
        (null, _) => throw new InputException("--plot-format needs --plots DIR."),
        (_, null or "both") => ["svg", "png"],
        (_, "svg") => ["svg"],
        (_, "png") => ["png"],
        var (_, other) => throw new InputException($"--plot-format must be svg, png or both, not '{other}'."),
    };
}
