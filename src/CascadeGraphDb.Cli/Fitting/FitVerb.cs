using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics;

namespace CascadeGraphDb.Cli;

internal sealed class FitVerb : Verb
{
    private readonly NetworkSource _source;
    private readonly FittingOptions _fitting;
    private readonly Option<string[]> _properties;
    private readonly Option<bool> _json;

    public FitVerb()
        : base(
            "fit",
            "Fit five families of distributions to six properties of the cascades, or to any list of numbers.",
            "fit --votes votes.csv --fans fans.csv",
            "fit --values sizes.txt --floor 2 --bootstrap 200 --p-values 200 --compare")
    {
        _properties = this.Texts(
            "--property",
            "a,b",
            "Some of cascades, size, spread, diameter, avgPathLength and log10TotalPaths. [default: all]");
        _properties.AllowMultipleArgumentsPerToken = true;
        _fitting = new FittingOptions(this);
        _json = this.AddJsonFlag("Print the fits as JSON.");
        _source = new NetworkSource(this, Inputs.Network | Inputs.Values);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        FitOptions options = _fitting.Read(args) with { Threads = _source.Engine.Threads(args) };
        string? file = _source.Input.ValuesFile(args);
        CascadeProperty[] properties = file is null ? Properties(args) : [];
        Observations[] lists = file is null
            ? await ObserveAsync(args, properties, terminal, cancellation)
            : [ReadValues(args, file, terminal)];

        // Only resampling takes long enough for a bar, and an empty one would leave blank lines.
        IReadOnlyList<FitSet> sets = options is { Bootstrap: 0, GoodnessOfFit: 0 }
            ? DistributionFitter.FitAll(lists, options, null, cancellation)
            : await terminal.WithProgressAsync(show => Task.FromResult(DistributionFitter.FitAll(
                lists, options, (done, total) => show("Resampling", done, total), cancellation)));
        Print(args, terminal, properties, sets);
        return ExitCode.Done;
    }

    private Observations ReadValues(ParseResult args, string file, Terminal terminal)
    {
        if (_source.Input.IsGiven(args) || _source.Graph.IsGiven(args) || args.GetValue(_properties) is [_, ..])
        {
            throw new InputException(
                "--values is fitted alone: leave out --property, and the network's files or graph.");
        }

        var (discrete, floor) = (_fitting.Discrete(args), _fitting.Floor(args));
        var data = Observations.Of(ValueReader.Read(file, _source.Input.ReadOptions(args, terminal)), discrete);
        if (floor is null && !_fitting.NoFloor(args) && data is { IsDiscrete: true, Values: [> 0 and var least, _, ..] }
            && data.CountFrom(1) < 0.9 * data.Count)
        {
            terminal.Say($"warning: many values are {Screen.Show(least)}, and none is less. If none could be, give "
                + $"--floor {Screen.Show(least)}, or the wrong family may fit best.");
        }

        return floor is null ? data : data.From(floor.Value);
    }

    private async Task<Observations[]> ObserveAsync(
        ParseResult args, CascadeProperty[] properties, Terminal terminal, CancellationToken cancellation)
    {
        var (continuous, floor) = (_fitting.Discrete(args) is false, _fitting.Floor(args));
        if (floor is not null && args.GetValue(_properties) is null or [])
        {
            throw new InputException("--floor X needs --values or --property: the six properties differ in floor.");
        }

        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        var kept = source.Analyze(result => (result.Story, result.Cascades), terminal, cancellation);
        var census = new CascadeCensus(kept.Select(one => one.Story), kept.SelectMany(one => one.Cascades));
        return [.. properties.Select(property => _fitting.NoFloor(args)
            ? census.ObserveWithoutFloor(property, continuous)
            : floor is null ? census.Observe(property, continuous)
            : census.Observe(property, continuous).From(floor.Value))];
    }

    private CascadeProperty[] Properties(ParseResult args)
    {
        var known = Enum.GetValues<CascadeProperty>().ToDictionary(FitJson.Key, StringComparer.OrdinalIgnoreCase);
        string[] names = args.GetValue(_properties) is [_, ..] given
            ? string.Join(',', given).Split(',', StringSplitOptions.TrimEntries)
            : [.. known.Keys];
        return names.FirstOrDefault(name => !known.ContainsKey(name)) is { } unknown
            ? throw new InputException($"--property takes {string.Join(", ", known.Keys)}; not '{unknown}'.")
            : [.. names.Select(name => known[name]).Distinct()];
    }

    /// <summary>Prints the fits of these properties or, given none, those of the one list of values.</summary>
    private void Print(ParseResult args, Terminal terminal, CascadeProperty[] properties, IReadOnlyList<FitSet> sets)
    {
        if (args.GetValue(_json))
        {
            terminal.PrintJson(properties is [] ? FitJson.Of(sets[0]) : new JsonObject(properties.Zip(
                sets, (property, set) => KeyValuePair.Create(FitJson.Key(property), (JsonNode?)FitJson.Of(set)))));
            return;
        }

        foreach (var (index, set) in sets.Index())
        {
            FitTables.Print(terminal, properties is [] ? "Values" : properties[index].Label(), set);
        }

        if (sets.Any(set => set.Best is not null))
        {
            terminal.Print("* The best of the fits that cover all the values: by BIC with a floor, else by AIC.");
        }
    }
}
