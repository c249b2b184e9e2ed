using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class QueryVerb : Verb
{
    private readonly Argument<string?> _cypher =
        new("cypher") { Description = "One statement.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _name;
    private readonly Option<bool> _list;
    private readonly Option<string[]> _parameters;
    private readonly Option<string> _format;
    private readonly Option<bool> _json;
    private readonly Option<bool> _rawIds;
    private readonly GraphOptions _graph;

    public QueryVerb()
        : base(
            "query",
            "Run Cypher, or a named query.",
            "query \"MATCH (s:Story) RETURN s.id, s.cascades ORDER BY s.cascades DESC LIMIT 5\"",
            "query --list",
            "query --name top-cascades --param storyId=story-01 --param limit=3")
    {
        Add(_cypher);
        _name = this.Text("--name", "name", "A named query, in place of Cypher.");
        _list = this.Flag("--list", "List the named queries.");
        _parameters = this.With(new Option<string[]>("--param")
        {
            Description = "A parameter. It is text if its name ends in id or it is no number; k:=v gives JSON.",
            HelpName = "k=v",
        });
        _format = this.Text("--format", "table|csv|json", "How to print the rows. [default: table]");
        _json = this.AddJsonFlag("The same as --format json.");
        _rawIds =
            this.Flag("--raw-ids", "In CSV, write text such as =1+1 as it is, though a spreadsheet would run it.");
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        RowFormat format = args.Choice<RowFormat>(_format) ?? (args.GetValue(_json) ? RowFormat.Json : RowFormat.Table);
        Dictionary<string, object?> parameters = QueryParameters.Parse(args.GetValue(_parameters) ?? []);
        string? remark = null;
        CypherResult result = (args.GetValue(_cypher), args.GetValue(_name), args.GetValue(_list)) switch
        {
            (null, null, true) => Catalogue(),
            (null, { } name, false) => await RunNamedAsync(NamedQuery.Find(name)),
            ({ } cypher, null, false) when !cypher.StartsWith("--", StringComparison.Ordinal) =>
                await RunCypherAsync(cypher),
            (['-', '-', ..] unknown, _, _) =>
                throw new InputException($"There is no option {unknown}. See: cascadegraph query --help"),
            _ => throw new InputException("query needs one of: a Cypher statement, --name NAME, or --list."),
        };
        terminal.PrintRows(result, format, args.GetValue(_rawIds));
        if (result is { Rows: [], Columns.Count: > 0 } && args.GetValue(_name) is null
            && parameters.FirstOrDefault(parameter => parameter.Value is long) is { Key: { } key, Value: var value })
        {
            remark = $"No rows. ${key} was sent as a number; for text, write --param '{key}:=\"{value}\"'.";
        }

        if (remark is not null)
        {
            // The rows are buffered, and belong above it.
            await terminal.Out.FlushAsync(cancellation);
            terminal.Say(remark);
        }

        return ExitCode.Done;

        Task<CypherResult> RunNamedAsync(NamedQuery query)
        {
            IReadOnlyDictionary<string, object?> complete = query.Complete(parameters);
            return _graph.Read(args, terminal).Existing().UseAsync(AskAsync, cancellation);

            async Task<CypherResult> AskAsync(CascadeStore store)
            {
                CypherResult answer = await store.QueryAsync(query, complete, cancellation);
                if (answer.Rows.Count == 0)
                {
                    remark = await WhyNoRowsAsync(store, query, complete.GetValueOrDefault("storyId"), cancellation);
                }
                else if (!parameters.ContainsKey("limit")
                    && complete.GetValueOrDefault("limit") as long? == answer.Rows.Count)
                {
                    remark = $"These are the first {answer.Rows.Count:N0} rows. For more, give --param limit=N.";
                }

                return answer;
            }
        }

        async Task<CypherResult> RunCypherAsync(string cypher)
        {
            GraphTarget target = _graph.Read(args, terminal);
            if (target.Server is null && !EmbeddedClient.Exists(target.Folder))
            {
                terminal.Say($"There was no graph in '{target.Folder}', so this starts an empty one.");
            }

            try
            {
                return await target.UseAsync(store => store.QueryAsync(cypher, parameters, cancellation), cancellation);
            }
            catch (GraphException exception) when (exception.Fault == GraphFault.Rejected)
            {
                throw new InputException(exception.Message, exception);
            }
        }
    }

    /// <summary>An empty answer to a mistyped id must not pass for a finding.</summary>
    private static async Task<string?> WhyNoRowsAsync(
        CascadeStore store, NamedQuery query, object? storyId, CancellationToken cancellation)
    {
        if (storyId is not null)
        {
            Dictionary<string, object?> which = new() { ["storyId"] = storyId };
            CypherResult story = await store.QueryAsync(NamedQuery.Find("story-summary"), which, cancellation);
            if (story.Rows is not [var totals])
            {
                return $"No rows. The graph has no results for a story with the id '{storyId}'.";
            }

            if (story.Columns.Zip(totals).Contains(("vectorsOmitted", true)))
            {
                return $"No rows. '{storyId}' has its totals only: compute it with a larger --max-phi-components.";
            }
        }

        string? member = query.Parameters.Any(parameter => parameter.Name == "userId")
            ? " Only the members of cascades have results."
            : null;
        string? needs = query.Needs is null ? null : $" {query.Name} needs {query.Needs}.";
        return (member ?? needs) is null ? null : $"No rows.{member}{needs}";
    }

    private static CypherResult Catalogue() => new(
        ["name", "purpose", "parameters"],
        [.. NamedQuery.All.Select(query => new object?[]
        {
            query.Name,
            query.Purpose,
            string.Join(' ', query.Parameters.Select(
                parameter => parameter.Default is { } usual ? $"{parameter.Name}={usual}" : parameter.Name)),
        })]);
}
