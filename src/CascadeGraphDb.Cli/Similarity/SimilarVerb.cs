using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;
using CascadeGraphDb.Files;
using CascadeGraphDb.Statistics.Inference;

namespace CascadeGraphDb.Cli;

/// <summary>The stories or cascades nearest to one, or the commonest shapes.</summary>
internal sealed class SimilarVerb : Verb
{
    private readonly Option<string> _story, _seed;
    private readonly Option<bool> _shapes, _json;
    private readonly Option<int?> _top;
    private readonly TablesOutput _output;
    private readonly NetworkSource _source;

    public SimilarVerb()
        : base(
            "similar",
            "Find the stories or cascades that grew most like one, or count the commonest shapes.",
            "similar --story story-01",
            "similar --story story-01 --seed user-0001 --votes votes.csv --fans fans.csv",
            "similar --shapes")
    {
        _story = this.Text("--story", "id", "The story to compare with.");
        _seed = this.Text("--seed", "user", "Compare the story's cascade from this seed with all cascades.");
        _shapes = this.Flag("--shapes", "Count the commonest shapes of cascades instead.");
        _top = this.Count("--top", "How many to show. [default: 10]");
        _json = this.AddJsonFlag("Print an array with an object for each row.");
        _output = new TablesOutput(this, "Write the whole table to this folder.");
        _source = new NetworkSource(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        var (story, seed, top) =
            (args.GetValue(_story), args.GetValue(_seed), args.Positive(_top) ?? TableViews.UsualTop);
        if (args.GetValue(_shapes) ? (story ?? seed) is not null : story is null)
        {
            throw new InputException("similar needs either --story ID, with --seed USER for a cascade, or --shapes.");
        }

        Table<Neighbour> neighbours = seed is null ? InferenceTables.SimilarStories : InferenceTables.SimilarCascades;
        using ResultWriter? writer = _output.Open(args, _source.Input.Files(args), neighbours, InferenceTables.Shapes);
        SourcedNetwork source = await _source.ReadAsync(args, terminal, cancellation);
        Signature? target = story is null ? null : Target(source, story, seed);
        Signature[] all = target is { SeedId: null }
            ? source.Analyze(Signature.OfStory, terminal, cancellation)
            : [.. source.Analyze(Signature.OfCascades, terminal, cancellation).SelectMany(cascades => cascades)];
        if (target is null)
        {
            string title = $"The commonest shapes of {Words.Count(all.Length, "cascade")}:";
            Show(title, InferenceTables.Shapes, Similarity.CommonestShapes(all));
        }
        else
        {
            string name = (seed is null ? "" : $"the cascade of {seed} in ") + $"story {story}";
            Show(
                $"Nearest to {name} (size {target.Size}, diameter {target.Diameter}, spread {target.Spread}):",
                neighbours,
                Similarity.Nearest(all, target, all.Length));
        }

        return ExitCode.Done;

        void Show<T>(string title, Table<T> table, IReadOnlyList<T> rows)
        {
            writer?.Add(table, rows);
            writer?.Commit();
            if (args.GetValue(_json))
            {
                terminal.PrintJson(table.ToJson(rows.Take(top)));
            }
            else
            {
                terminal.Print(title, table, rows.Take(top));
            }
        }
    }

    private static Signature Target(SourcedNetwork source, string story, string? seed)
    {
        StoryResult result = source.Network.FindStory(story) is >= 0 and var number
            ? new CascadeAnalyzer(source.Network, source.Options).Analyze(number)
            : throw new InputException($"There is no story '{story}'.");
        if (seed is null)
        {
            return Signature.OfStory(result);
        }

        string seeds = string.Join(", ", result.Cascades.Take(5).Select(cascade => cascade.SeedId));
        return Signature.OfCascades(result).FirstOrDefault(cascade => cascade.SeedId == seed)
            ?? throw new InputException($"User '{seed}' seeds no cascade in story '{story}'. "
                + (result.Cascades.Count == 0 ? "It has none." : $"Its top seeds: {seeds}."));
    }
}
