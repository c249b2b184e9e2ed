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
            "fit --values sizes.txt --bootstrap 200 --p-values 200 --compare")
    {
        _properties = this.With(new Option<string[]>("--property")
        {
            Description = "Some of cascades, size, spread, diameter, avgPathLength and log10TotalPaths. [default: all]",
            HelpName = "a,b",
            AllowMultipleArgumentsPerToken = true,
        });
        _fitting = new FittingOptions(this);
        _json = this.AddJsonFlag("Print the fits as JSON.");
        _source = new NetworkSource(this, Inputs.Network | Inputs.Values);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        FitOptions options =
            _fitting.Read(args) with { Threads = _source.Engine.Threads(args) };
        bool? discrete = _fitting.Discrete(args);
        if (_source.Input.ValuesFile(args) is { } file)
        {
            if (_source.Input.IsGiven(args) || _source.Graph.IsGiven(args) || args.GetValue(_properties) is [_, ..])
            {
                throw new InputException(
                    "--values is fitted alone: leave out --property, and the network's files or graph.");
            }

            var data = Observations.Of(ValueReader.Read(file, _source.Input.ReadOptions(args, terminal)), discrete);
            Print(args, terminal, [], await FitAsync([data]));
        }
        else
        {
            CascadeProperty[] properties = Properties(args);
            var (network, cascades, threads) = await _source.ReadAsync(args, terminal, cancellation);
            var census = CascadeCensus.Of(network, cascades, threads, cancellation);
            if (census.Stories.Count(story => story.VectorsOmitted) is > 0 and var omitted)
            {
                string stories = Words.Count(omitted, "story", "stories");
                terminal.Say($"warning: the cascades of {stories} past --max-phi-components are left out.");
            }

            Observations[] lists = [.. properties.Select(property => census.Observe(property, discrete is false))];
            Print(args, terminal, properties, await FitAsync(lists));
        }

        return ExitCode.Done;

        // Only resampling takes long enough for a bar, and an empty one would leave blank lines.
        Task<IReadOnlyList<FitSet>> FitAsync(Observations[] lists) => options is { Bootstrap: 0, GoodnessOfFit: 0 }
            ? Task.FromResult(DistributionFitter.FitAll(lists, options, null, cancellation))
            : terminal.WithProgressAsync(show => Task.FromResult(DistributionFitter.FitAll(
                lists, options, (done, total) => show("Resampling", done, total), cancellation)));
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
            terminal.Print("* The best of the fits that cover all the values.");
        }
    }
}
