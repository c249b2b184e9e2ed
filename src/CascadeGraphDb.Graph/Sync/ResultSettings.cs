using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Everything besides its inputs that a story's stored results depend on. The defaults are those of a graph from before
/// each setting existed. <c>Parents</c> is as it was given, and <c>ParentsUsed</c> as the whole graph resolved it.
/// </summary>
internal sealed record ResultSettings(
    double Alpha,
    TierRule Tiers,
    bool RespectLinkDates,
    int MaxPhiComponents,
    InfluenceEdges Influence,
    ParentUse? Parents = null,
    ParentUse ParentsUsed = ParentUse.Ignore,
    TimeSpan? MaxDelay = null,
    ParentRule ParentRule = ParentRule.Phi,
    int EarlyVotes = GrowthSignature.EarlyVotes,
    int Version = 1,
    string? Columns = null)
{
    private const string VersionMark = "-v";

    /// <summary>Stands for the declared columns, so that a new one reaches stored graphs by itself.</summary>
    private static readonly string CurrentColumns = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(
        string.Join(' ', ResultTables.All.SelectMany(table => table.Columns, (_, column) => column.Name)))))[..8];

    public static ResultSettings Of(CascadeOptions options, InfluenceEdges influence, bool hasLinks) => new(
        options.Alpha,
        options.Tiers,
        options.RespectLinkDates,
        options.MaxPhiComponents,
        influence,
        options.Parents,
        options.ResolveParents(hasLinks),
        options.MaxDelay,
        options.ParentRule,
        options.EarlyVotes,
        ResultTables.Version,
        CurrentColumns);

    /// <summary>Whether two fingerprints differ at most in the version of the results.</summary>
    public static bool HaveSameInputs(string? stored, string fingerprint) =>
        stored?.Split(VersionMark)[0] == fingerprint.Split(VersionMark)[0];

    /// <summary>The same options, with today's results version and links.</summary>
    public ResultSettings Renewed(bool hasLinks) => Of(ToOptions(), Influence, hasLinks);

    public CascadeOptions ToOptions() => new()
    {
        Alpha = Alpha,
        Tiers = Tiers,
        RespectLinkDates = RespectLinkDates,
        MaxPhiComponents = MaxPhiComponents,
        Parents = Parents,
        MaxDelay = MaxDelay,
        ParentRule = ParentRule,
        EarlyVotes = EarlyVotes,
    };

    /// <summary>For a part of the graph, which may have no links though the whole has.</summary>
    public CascadeAnalyzer AnalyzerOf(Network part) => new(part, ToOptions() with { Parents = ParentsUsed });

    public string ToJson() => JsonSerializer.Serialize(this, StoredJson.Default.ResultSettings);

    public string Fingerprint(Network network, CascadeGraph graph) =>
        $"{StoryFingerprint.Of(network, graph, ToOptions())}-{Influence}{VersionMark}{Version}.{Columns}";

    /// <summary>Whether a fingerprint is that of results with another version, or other columns.</summary>
    public bool IsOutdated(string? fingerprint) =>
        fingerprint?.EndsWith($"{VersionMark}{Version}.{Columns}", StringComparison.Ordinal) == false;
}
