using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>Everything besides its inputs that a story's stored results depend on.</summary>
internal sealed record ResultSettings(
    double Alpha, TierRule Tiers, bool RespectLinkDates, int MaxPhiComponents, InfluenceEdges Influence)
{
    public static ResultSettings Of(CascadeOptions options, InfluenceEdges influence) =>
        new(options.Alpha, options.Tiers, options.RespectLinkDates, options.MaxPhiComponents, influence);

    public CascadeOptions ToOptions() => new()
    {
        Alpha = Alpha,
        Tiers = Tiers,
        RespectLinkDates = RespectLinkDates,
        MaxPhiComponents = MaxPhiComponents,
    };

    public string ToJson() => JsonSerializer.Serialize(this, StoredJson.Default.ResultSettings);

    public string Fingerprint(Network network, CascadeGraph graph) =>
        $"{StoryFingerprint.Of(network, graph, ToOptions())}-{Influence}";
}
