using System.Runtime.CompilerServices;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Graph;

/// <summary>
/// Works out what to write for each pulled story. Where it has only gained votes, the engine makes its stored results
/// again. Otherwise they are read back.
/// </summary>
internal sealed class ChangePlanner(
    Session session, Network network, ResultSettings settings, Dictionary<string, Claim> claims)
{
    private const int BytesPerCopiedComponent = 4;

    private readonly CascadeAnalyzer _analyzer = settings.AnalyzerOf(network);

    /// <summary>After a failure, stored results are not taken on trust, and transactions are kept smaller.</summary>
    public bool IsRetry { get; init; }

    public ComputeCache? Cache { get; init; }

    /// <summary>The stories so far whose inputs are the same as before.</summary>
    public List<string> Unchanged { get; } = [];

    private long MostCopied => session.BatchBytes / BytesPerCopiedComponent / (IsRetry ? 8 : 1);

    /// <summary>One at a time, so that few stories' results are in memory at once.</summary>
    public async IAsyncEnumerable<StoryChange> PlanAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        var remaker = new Remaker(network, settings, claims, Cache);
        List<(CascadeGraph Graph, string Fingerprint)> unknown = [];
        for (int story = 0; story < network.StoryIds.Count; story++)
        {
            cancellation.ThrowIfCancellationRequested();
            CascadeGraph graph = _analyzer.FindActiveEdges(story);
            var (claim, fingerprint) = (claims[graph.StoryId], settings.Fingerprint(network, graph));
            if (fingerprint == claim.Trusted)
            {
                Unchanged.Add(graph.StoryId);
            }
            else if (claim.Results == 0)
            {
                yield return Begin(graph, fingerprint).Complete(MostCopied);
            }
            else if (!IsRetry && remaker.Remake(story) is { } earlier)
            {
                yield return Compare(Begin(graph, fingerprint), earlier).Complete(MostCopied);
            }
            else
            {
                unknown.Add((graph, fingerprint));
            }
        }

        var chunks = unknown.ChunkByCost(StoredNodes.ReplyWeight, story => claims[story.Graph.StoryId].Weight);
        foreach (var chunk in chunks)
        {
            StoryChange[] changes = [.. chunk.Select(story => Begin(story.Graph, story.Fingerprint))];
            await StoredNodes.CompareAsync(session, changes, claims[changes[0].StoryId].Weight, cancellation);
            foreach (StoryChange change in changes)
            {
                yield return change.Complete(MostCopied);
            }
        }
    }

    private StoryChange Begin(CascadeGraph graph, string fingerprint) =>
        new(_analyzer.Analyze(graph), fingerprint, claims[graph.StoryId], settings);

    private StoryChange Compare(StoryChange change, StoryResult earlier)
    {
        var activations = new RowBuffer<Activation>(ResultTables.Activations);
        var cascades = new RowBuffer<Cascade>(ResultTables.Cascades);
        foreach (var (index, old) in earlier.Activations.Index())
        {
            if (change.Activations.Match(old.UserId, activations.Of(old), isLinked: true) is { } member)
            {
                // Nothing is known of what users have put on these nodes, so all of them stay.
                bool isSame = old.Vector.SequenceEqual(change.Result.Activations[member].Vector);
                string[] parents = earlier.InfluencerIds(index, settings.Influence);
                change.Note(member, isSame, parents, hasUser: true, isAnnotated: true);
            }
        }

        foreach (Cascade old in earlier.Cascades)
        {
            change.Cascades.Match(old.SeedId, cascades.Of(old), isLinked: true);
        }

        return change;
    }
}
