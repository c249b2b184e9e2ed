using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace CascadeGraphDb.Engine;

/// <summary>Tells whether a story's results would be the same as before, without computing them.</summary>
public static class StoryFingerprint
{
    /// <summary>
    /// A hash of the story's votes, its active edges with their alphas, its seed weights and the options.
    /// </summary>
    public static string Of(Network network, CascadeGraph graph, CascadeOptions options)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        int story = network.FindStory(graph.StoryId);
        List<char> ids = [];
        List<int> lengths = [];
        foreach (int voter in network.VotersOf(story))
        {
            ids.AddRange(network.UserIds[voter].AsSpan());
            lengths.Add(network.UserIds[voter].Length);
        }

        List<double> weights = [];
        for (int member = 0; member < graph.Count; member++)
        {
            if (graph.IsSeed(member))
            {
                weights.Add(graph.WeightOf(member));
            }
        }

        hash.Add<double>([options.Alpha, (int)options.Tiers]);
        hash.Add<char>(CollectionsMarshal.AsSpan(ids));
        hash.Add<int>(CollectionsMarshal.AsSpan(lengths));
        hash.Add(network.TimesOf(story));
        hash.Add<int>(graph.Orders);
        hash.Add<int>(graph.ParentStarts);
        hash.Add<int>(graph.Parents);
        hash.Add<double>(graph.Alphas);
        hash.Add<double>(CollectionsMarshal.AsSpan(weights));

        // What follows is left out where it says nothing, so that fingerprints stored without it still match.
        if (options.ParentRule != ParentRule.Phi || options.EarlyVotes != GrowthSignature.EarlyVotes)
        {
            hash.Add<int>([(int)options.ParentRule, options.EarlyVotes]);
        }

        ReadOnlySpan<int> voters = network.VotersOf(story);
        for (int member = 0; member < graph.Count; member++)
        {
            // A stated edge within a tie has moved this voter.
            if (voters[graph.Orders[member] - 1] != graph.Users[member])
            {
                hash.Add<char>($"{member} {graph.UserIdOf(member)}");
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset().AsSpan(0, 16));
    }

    private static void Add<T>(this IncrementalHash hash, ReadOnlySpan<T> values)
        where T : struct
    {
        hash.AppendData(BitConverter.GetBytes(values.Length));
        hash.AppendData(MemoryMarshal.AsBytes(values));
    }
}
