using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Adds the tool's schema to a graph, and takes it and all results away again.</summary>
internal sealed class Installer(Session session)
{
    private const int NodesAtOnce = 2000;

    private GraphMapping Mapping => session.Mapping;

    /// <summary>The statements that add the constraints and indexes.</summary>
    public static IEnumerable<string> Rules =>
        Statement.NamesUnder("schema/constraints/").Concat(Statement.NamesUnder("schema/indexes/"));

    public async Task AddRulesAsync(IEnumerable<string> rules, CancellationToken cancellation)
    {
        foreach (string rule in rules)
        {
            await AddAsync(rule, cancellation);
        }
    }

    /// <summary>
    /// Returns how many nodes were deleted or cleared. The info node goes last, so this can be taken up again.
    /// </summary>
    public async Task<long> UninstallAsync(GraphInfo info, CancellationToken cancellation)
    {
        await WriteInfoAsync(installed: false, cancellation);
        var parameters = new Values { ["cleared"] = Mapping.Cleared(info.ClaimedOn(NodeKind.Story)) };
        string[] removals = ["sync/write/sweep-retired", .. Statement.NamesUnder("schema/remove/")];
        long nodes = 0;
        foreach (var (index, removal) in removals.Index())
        {
            // Clearing properties scans for them each time, but takes little memory.
            int limit = removal.Contains("/user-", StringComparison.Ordinal) ? 25 * NodesAtOnce : NodesAtOnce;
            nodes += await session.RunToEndAsync(removal, limit, parameters, cancellation);
            session.Options.Progress?.Invoke("Removing results", index + 1, removals.Length);
        }

        foreach (string drop in Statement.NamesUnder("schema/drop/"))
        {
            await session.RunAsync(drop, null, cancellation);
        }

        await session.RunAsync("schema/remove-info", null, cancellation);
        return nodes;
    }

    public Task<Rows> WriteInfoAsync(bool installed, CancellationToken cancellation) =>
        session.RunAsync(
            "schema/write-info",
            new()
            {
                ["formatVersion"] = CascadeStore.FormatVersion,
                ["claimed"] = NodeKind.Claims.ToArray(),
                ["mapping"] = GraphInfo.ToJson(Mapping),
                ["installed"] = installed,
            },
            cancellation);

    private async Task AddAsync(string rule, CancellationToken cancellation)
    {
        try
        {
            await session.RunAsync(rule, null, cancellation);
        }
        catch (GraphException exception) when (
            exception.Code is "Neo.ClientError.Schema.EquivalentSchemaRuleAlreadyExists"
                or "Neo.ClientError.Schema.ConstraintAlreadyExists")
        {
            // Another worker made it at the same moment.
        }
        catch (GraphException exception) when (exception.Code == "Neo.ClientError.Schema.IndexAlreadyExists")
        {
            session.Options.Warn?.Invoke(
                $"{exception.Message} The index is kept and used. "
                + "Without the constraint, keeping those ids unique is up to you.");
        }
        catch (GraphException exception) when (exception.Code == "Neo.DatabaseError.Schema.ConstraintCreationFailed")
        {
            throw new InputException(
                $"Each {Mapping.UserLabel}.{Mapping.UserId} and {Mapping.StoryLabel}.{Mapping.StoryId} must be unique. "
                + "Merge the duplicates, or name another id property. "
                + $"The database says: {exception.Message.ReplaceLineEndings(" ")}",
                exception);
        }
    }
}
