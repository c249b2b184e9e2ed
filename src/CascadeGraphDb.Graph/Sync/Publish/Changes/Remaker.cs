using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Makes stories' stored results again from the votes that they had then, which spares reading them back. Those votes
/// are a guess, which the fingerprint checks: the voters that a worker remembers, or else the earliest ones.
/// </summary>
internal sealed class Remaker(
    Network network, ResultSettings settings, Dictionary<string, Claim> claims, ComputeCache? cache)
{
    private readonly Claim[] _claims = [.. network.StoryIds.Select(id => claims[id])];
    private readonly HashSet<string>?[] _remembered =
        [.. network.StoryIds.Select((id, story) => cache?.Exchange(id, VotersOf(network, story)))];

    private Network Earlier => field ??= network.Subset(Enumerable.Range(0, _claims.Length), WasThere);

    private CascadeAnalyzer Analyzer => field ??= settings.AnalyzerOf(Earlier);

    public StoryResult? Remake(int story)
    {
        Claim claim = _claims[story];
        if (claim.Trusted is null || claim.Voters >= network.VotersOf(story).Length)
        {
            return null;
        }

        CascadeGraph graph = Analyzer.FindActiveEdges(story);
        if (settings.Fingerprint(Earlier, graph) != claim.Trusted)
        {
            return null;
        }

        // The limit on components is no part of a fingerprint, and may have changed.
        StoryResult earlier = Analyzer.Analyze(graph);
        return earlier.Activations.Count + earlier.Cascades.Count == claim.Results ? earlier : null;
    }

    private static HashSet<string> VotersOf(Network network, int story) =>
        [.. network.VotersOf(story).ToArray().Select(voter => network.UserIds[voter])];

    private bool WasThere(int story, int vote) =>
        _remembered[story] is { } voters && voters.Count == _claims[story].Voters
            ? voters.Contains(network.UserIds[network.VotersOf(story)[vote]])
            : vote < _claims[story].Voters;
}
