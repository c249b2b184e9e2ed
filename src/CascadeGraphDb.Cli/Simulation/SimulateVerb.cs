using System.CommandLine;
using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using static CascadeGraphDb.Cli.SimulationTables;

namespace CascadeGraphDb.Cli;

/// <summary>Independent cascades on a fan graph, written as ordinary input files.</summary>
internal sealed class SimulateVerb : Verb
{
    private const int UsualUsers = 1000;
    private const int UsualFriends = 5;

    private readonly Option<double?> _alpha, _meanDelay;
    private readonly Option<int?> _stories, _starters, _spontaneous, _rings, _ringSize, _seed, _users, _friends;
    private readonly Option<bool> _json;
    private readonly TablesOutput _output;
    private readonly InputOptions _input;

    public SimulateVerb()
        : base(
            "simulate",
            "Run independent cascades on a fan graph, given or random, and write them as input files.",
            "simulate --fans fans.csv --alpha 0.1 --out simulated",
            "simulate --users 2000 --alpha 0.15 --starters 5 --rings 3 --out simulated")
    {
        _output = new TablesOutput(this, "The folder for votes.csv, fans.csv and rings.csv.", required: true);
        _alpha = this.Number("--alpha", "The chance that a vote makes a fan vote. [default: 0.5]");
        _stories = this.Count("--stories", "The number of stories. [default: 100]");
        _starters = this.Count("--starters", "The users who vote at a story's start. [default: 1]");
        _spontaneous = this.Count(
            "--spontaneous", "The users who find each story on their own in its first day. [default: 0]");
        _meanDelay = this.Number(
            "--mean-delay", "The mean seconds that a fan takes to act; 0 gives rounds. [default: 3600]");
        _rings = this.Count("--rings", "Voting rings to plant, each in a story of its own. [default: 0]");
        _ringSize = this.Count("--ring-size", "The accounts in a ring. [default: 10]");
        _seed = this.Count("--seed", "The same number gives the same files. [default: 1]");
        _users = this.Count("--users", "Without --fans, the users of the random graph. [default: 1000]");
        _friends = this.Count("--friends", "Without --fans, how many each user watches. [default: 5]");
        _json = this.AddJsonFlag();
        _input = new InputOptions(this, Inputs.Fans);
    }

    public override Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        SimulationOptions options = ReadOptions(args);
        using ResultWriter writer = _output.Open(args, _input.Files(args), Votes, Fans, Rings)!;

        // A real votes.csv may be the only copy. The table of rings, even if empty, marks a folder as a simulation's.
        string[] paths = [_output.PathOf(args, Votes), _output.PathOf(args, Fans)];
        if (!File.Exists(_output.PathOf(args, Rings)) && Array.Find(paths, File.Exists) is { } existing)
        {
            throw new InputException($"{existing} is not from a simulation, and would be lost. Give another --out.");
        }

        var simulation = new Simulation(FanGraph(args, terminal, options, cancellation), options);
        long votes = 0, links = 0;
        writer.Add(Votes, simulation.Votes().Select(vote => Counted(vote, ref votes)));
        writer.Add(Fans, simulation.Links().Select(link => Counted(link, ref links)));
        writer.Add(Rings, simulation.Rings.SelectMany(ring => ring.UserIds, (ring, user) => (ring.StoryId, user)));
        writer.Commit();

        if (args.GetValue(_json))
        {
            terminal.PrintJson(new JsonObject
            {
                ["alpha"] = options.Alpha,
                ["stories"] = options.Stories,
                ["votes"] = votes,
                ["links"] = links,
                ["ringStories"] = new JsonArray([.. simulation.Rings.Select(ring => JsonValue.Create(ring.StoryId))]),
            });
        }
        else
        {
            terminal.Print(
                $"Wrote {Words.Count(votes, "vote")} on {Words.Count(options.Stories, "story", "stories")} to "
                + $"{paths[0]}, and {Words.Count(links, "link")} to {paths[1]}, "
                + $"with {Words.Count(options.Rings, "ring")}.");
        }

        return Task.FromResult(ExitCode.Done);

        T Counted<T>(T row, ref long count)
        {
            cancellation.ThrowIfCancellationRequested();
            count++;
            return row;
        }
    }

    private SimulationOptions ReadOptions(ParseResult args)
    {
        var usual = new SimulationOptions();
        return new SimulationOptions
        {
            Alpha = args.GetValue(_alpha) ?? usual.Alpha,
            Stories = args.GetValue(_stories) ?? usual.Stories,
            Starters = args.GetValue(_starters) ?? usual.Starters,
            Spontaneous = args.GetValue(_spontaneous) ?? usual.Spontaneous,
            MeanDelay = args.GetValue(_meanDelay) ?? usual.MeanDelay,
            Rings = args.GetValue(_rings) ?? usual.Rings,
            RingSize = args.GetValue(_ringSize) ?? usual.RingSize,
            RandomSeed = args.GetValue(_seed) ?? usual.RandomSeed,
        };
    }

    private Network FanGraph(
        ParseResult args, Terminal terminal, SimulationOptions options, CancellationToken cancellation)
    {
        var (users, friends) = (args.GetValue(_users), args.GetValue(_friends));
        if (!_input.IsGiven(args))
        {
            return Simulation.RandomFanGraph(users ?? UsualUsers, friends ?? UsualFriends, options.RandomSeed);
        }

        return (users ?? friends) is null
            ? _input.Read(args, terminal, cancellation).Network
            : throw new InputException("--users and --friends describe a random graph. Give them or --fans, not both.");
    }
}
