using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph;

/// <summary>Stands between Neo4j's Cypher and the engine's, so that the engine is not wrong in silence.</summary>
internal static partial class EngineDialect
{
    private static readonly string[] WritingClauses =
        ["CREATE", "INSERT", "MERGE", "SET", "REMOVE", "DELETE", "FOREACH", "DROP", "ALTER"];

    public delegate Task<CypherResult> Send(EngineStatement statement);

    public static async Task<CypherResult> RunAsync(CypherRequest request, Send send)
    {
        // This planner keeps no statistics that could be out of date.
        if (request.Name == Replanner.StatementName)
        {
            return new CypherResult([], []);
        }

        // The sync's own statements are written for both engines, and tested on this one.
        if (request.Name.StartsWith("sync/", StringComparison.Ordinal) && !request.EnforceReadOnly)
        {
            return await send(new(request, request.Statement, !request.ReadOnly));
        }

        var text = new StatementText(request.Statement);

        // The engine's counters stay at zero under PROFILE.
        request = text[0].Is("PROFILE") ? request with { CountChanges = false } : request;
        var statement = new EngineStatement(request, request.Statement, Writes(text)) { IsSchema = IsSchema(text) };
        if (request.EnforceReadOnly && statement.Writes)
        {
            throw new GraphException(GraphFault.Rejected, "Writing is not allowed in a read-only query.");
        }

        try
        {
            return await (statement.IsSchema ? ChangeSchemaAsync(statement, send) : QueryAsync(statement, text, send));
        }
        catch (GraphException exception) when (EngineLimits.Explain(exception, text) is { } explained)
        {
            throw explained;
        }
    }

    private static async Task<CypherResult> QueryAsync(EngineStatement statement, StatementText text, Send send)
    {
        List<TemporalCall> calls = TemporalCall.FindAll(text);
        foreach (TemporalCall call in calls.DistinctBy(call => call.Probe))
        {
            await call.CheckAsync(statement.Request, send, hasFailed: false);
        }

        var rewrite = new Rewrite(text, calls, statement.Parameters);
        try
        {
            CypherResult result = await send(statement with { Text = rewrite.Text });
            return result with { Columns = [.. result.Columns.Select(rewrite.Undo)] };
        }
        catch (GraphException exception) when (rewrite.Tripped(exception) is { } call)
        {
            await call.CheckAsync(statement.Request, send, hasFailed: true);
            throw call.Unreadable();
        }
        catch (GraphException exception) when (exception.Code is ['4', '2', ..] && rewrite.Text != statement.Text)
        {
            // It does not compile. The engine's message should quote the user's own words.
            await send(statement with { RollsBack = true });
            throw;
        }
    }

    /// <summary>
    /// The engine makes an index on two properties as two of one name, and can then drop only one of them. So each
    /// half of ours gets a name of its own.
    /// </summary>
    private static async Task<CypherResult> ChangeSchemaAsync(EngineStatement statement, Send send)
    {
        Match index = OwnIndex().Match(statement.Text);
        if (!index.Success)
        {
            return await send(statement);
        }

        bool creates = index.Groups["first"].Success;
        await send(statement with { Text = index.Result("${start}_2${rest}" + (creates ? "(${second})" : "")) });
        return await send(statement with { Text = index.Result("${start}${rest}" + (creates ? "(${first})" : "")) });
    }

    /// <summary>A keyword is a clause only where something that it could act on follows.</summary>
    private static bool Writes(StatementText text) => text.Places.Any(at =>
        Array.Exists(WritingClauses, text[at].Is)
        && !text[at - 1].Is(":") && !(text[at - 1].Is(".") && text[at - 2].Kind != TokenKind.Number)
        && (text[at + 1].IsName || text[at + 1].Is("(")));

    private static bool IsSchema(StatementText text) =>
        (text[0].Is("CREATE") || text[0].Is("DROP")) && text[1].Kind == TokenKind.Word && !text[2].Is("=");

    [GeneratedRegex(
        """
        (?<start>CREATE\ INDEX\ cascadegraph_\w+) (?<rest>\ IF\ NOT\ EXISTS\s+FOR\ .*\ ON\ )
          \((?<first>\w+\.\w+),\ (?<second>\w+\.\w+)\)
        | (?<start>DROP\ INDEX\ cascadegraph_\w+) (?<rest>\ IF\ EXISTS)
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OwnIndex();
}
