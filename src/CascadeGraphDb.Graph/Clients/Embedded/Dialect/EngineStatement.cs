namespace CascadeGraphDb.Graph;

/// <summary>A statement as the host takes it.</summary>
/// <param name="Request">What was asked for.</param>
/// <param name="Text">The Cypher that the engine gets.</param>
/// <param name="Writes">Whether it takes a turn among the writes, and a transaction.</param>
internal sealed record EngineStatement(CypherRequest Request, string Text, bool Writes)
{
    public ReadOnlyMemory<byte> Parameters { get; init; } = Request.Parameters;

    /// <summary>Whether whatever it does is undone.</summary>
    public bool RollsBack { get; init; } = Request.EnforceReadOnly;

    /// <summary>Whether it adds or drops an index or a constraint, which no transaction covers.</summary>
    public bool IsSchema { get; init; }

    public Values Order => new()
    {
        ["op"] = "run",
        ["statement"] = Text,
        ["writes"] = Writes,
        ["rollsBack"] = RollsBack,
        ["isSchema"] = IsSchema,
        ["isBatch"] = Request.Name.StartsWith("sync/", StringComparison.Ordinal),
        ["countsChanges"] = Request.CountChanges,
        ["maxRows"] = Request.MaxRows,
    };
}
