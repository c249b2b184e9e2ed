using System.CommandLine;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed class QueryVerb : Verb
{
    private readonly Argument<string?> _cypher = new("cypher") { Description = "One statement.", Arity = ArgumentArity.ZeroOrOne };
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
            "query --name top-stories --param limit=3")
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
        _rawIds = this.Flag("--raw-ids", "In CSV, write text such as =1+1 as it is, though a spreadsheet would run it.");
        _graph = new GraphOptions(this);
    }

    public override async Task<int> RunAsync(ParseResult args, Terminal terminal, CancellationToken cancellation)
    {
        RowFormat format = args.Choice<RowFormat>(_format) ?? (args.GetValue(_json) ? RowFormat.Json : RowFormat.Table);
        Dictionary<string, object?> parameters = QueryParameters.Parse(args.GetValue(_parameters) ?? []);
        CypherResult result = (args.GetValue(_cypher), args.GetValue(_name), args.GetValue(_list)) switch
        {
            (null, null, true) => Catalogue(),
            (null, { } name, false) => await RunNamedAsync(NamedQuery.Find(name)),
            ({ } cypher, null, false) when !cypher.StartsWith("--", StringComparison.Ordinal) => await RunCypherAsync(cypher),
            (['-', '-', ..] unknown, _, _) => throw new InputException($"There is no option {unknown}. See: cascadegraph query --help"),
            _ => throw new InputException("query needs one of: a Cypher statement, --name NAME, or --list."),
        };
        terminal.PrintRows(result, format, args.GetValue(_rawIds));
        if (result is { Rows: [], Columns.Count: > 0 } && args.GetValue(_name) is null
            && parameters.FirstOrDefault(parameter => parameter.Value is long) is { Key: { } key, Value: var value })
        {
            terminal.Say($"No rows. ${key} was sent as a number; for text, write --param '{key}:=\"{value}\"'.");
        }

        return ExitCode.Done;

        Task<CypherResult> RunNamedAsync(NamedQuery query)
        {
            IReadOnlyDictionary<string, object?> complete = query.Complete(parameters);
            return _graph.Read(args, terminal).Existing().UseAsync(store => store.QueryAsync(query, complete, cancellation), cancellation);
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

    private static CypherResult Catalogue() => new(
        ["name", "purpose", "parameters"],
        [.. NamedQuery.All.Select(query => new object?[]
        {
            query.Name,
            query.Purpose,
            string.Join(' ', query.Parameters.Select(parameter => parameter.Default is { } usual ? $"{parameter.Name}={usual}" : parameter.Name)),
        })]);
}
