using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

internal sealed partial class QueryVerb : Verb
{
    private readonly Argument<string?> _cypher =
        new("cypher") { Description = "One statement.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _file;
    private readonly Option<bool> _readOnly;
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
        _file = this.Text("--file", "file", "Run the statements in this file, in turn. - is standard input.");
        _readOnly = this.Flag("--read-only", "Refuse anything but reading the graph.");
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
        await ((args.GetValue(_cypher), args.GetValue(_file), args.GetValue(_name), args.GetValue(_list)) switch
        {
            (['-', '-', ..] unknown, _, _, _) =>
                throw new InputException($"There is no option {unknown}. See: cascadegraph query --help"),
            (null, null, null, true) => PrintAsync(NamedQueries.Catalogue(), null),
            (null, null, { } name, false) => RunNamedAsync(NamedQuery.Find(name)),
            (null, { } file, null, false) => RunCypherAsync(ReadScript(file, terminal)),
            ({ } name, null, null, false) when LoneName().IsMatch(name) => RunNamedAsync(QueryMeantBy(name, terminal)),
            ({ } cypher, null, null, false) => RunCypherAsync([cypher]),
            _ => throw new InputException("query needs one of: a Cypher statement, --file, --name or --list."),
        });
        return ExitCode.Done;

        async Task PrintAsync(CypherResult result, string? remark)
        {
            terminal.PrintRows(result, format, args.GetValue(_rawIds));

            // The rows are buffered, and belong above the remark.
            await terminal.Out.FlushAsync(cancellation);
            if (remark is not null)
            {
                terminal.Say(remark);
            }
        }

        async Task RunNamedAsync(NamedQuery query)
        {
            _ = query.Complete(parameters);
            var (result, remark) = await _graph.Read(args, terminal).Existing()
                .UseAsync(store => NamedQueries.AskAsync(store, query, parameters, cancellation), cancellation);
            await PrintAsync(result, remark);
        }

        async Task RunCypherAsync(IReadOnlyList<string> statements)
        {
            var options = new QueryOptions { ReadOnly = args.GetValue(_readOnly) };
            int done = 0;
            try
            {
                await Target(args, terminal).UseAsync(RunAllAsync, cancellation);
            }
            catch (GraphException exception)
            {
                string which = $"Statement {done + 1} of {statements.Count} failed, and any before it stand. ";
                string message = (statements.Count > 1 ? which : "") + exception.Message;
                throw exception.Fault == GraphFault.Rejected
                    ? new InputException(message, exception)
                    : new GraphException(exception.Fault, message, exception.Code);
            }

            async Task<int> RunAllAsync(CascadeStore store)
            {
                for (; done < statements.Count; done++)
                {
                    CypherResult result = await store.QueryAsync(statements[done], parameters, options, cancellation);
                    await PrintAsync(result, QueryRemarks.On(result, parameters));
                }

                return done;
            }
        }
    }

    /// <summary>One word is no statement, so it is a query's name or a file's.</summary>
    private static NamedQuery QueryMeantBy(string word, Terminal terminal)
    {
        NamedQuery query = word.AsSpan().ContainsAny('.', '/', '\\')
            ? throw new InputException($"'{word}' is not Cypher. To run a file, write: query --file {word}")
            : NamedQuery.Find(word);
        terminal.Say($"Taking that as: cascadegraph query --name {query.Name}");
        return query;
    }

    private static IReadOnlyList<string> ReadScript(string file, Terminal terminal)
    {
        try
        {
            var strict = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
            using var reader = new StreamReader(file is "-" ? terminal.OpenInput() : File.OpenRead(file), strict);
            return CypherScript.Split(reader.ReadToEnd()) is [_, ..] statements
                ? statements
                : throw new InputException($"There is no statement in '{file}'.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string why = exception is DecoderFallbackException ? "It is not UTF-8 text." : exception.Message;
            throw new InputException($"--file cannot read '{file}'. {why}", exception);
        }
    }

    [GeneratedRegex(@"^(?!finish$)[^\s()'""*]+$", RegexOptions.IgnoreCase)]
    private static partial Regex LoneName();

    private GraphTarget Target(ParseResult args, Terminal terminal)
    {
        GraphTarget target = _graph.Read(args, terminal);
        if (args.GetValue(_readOnly))
        {
            return target.Existing();
        }

        if (target.Server is null && !EmbeddedClient.Exists(target.Folder))
        {
            terminal.Say($"There was no graph in '{target.Folder}', so this starts an empty one.");
        }

        return target;
    }
}
