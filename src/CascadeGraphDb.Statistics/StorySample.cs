using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics;

/// <summary>Cuts a large network down, for studies that analyze it many times over.</summary>
public static class StorySample
{
    /// <summary>Whole stories, taken at random until they have so many votes. A smaller network stays whole.</summary>
    public static Network Sample(this Network network, int votes, int seed = 1)
    {
        if (network.Counts.Votes <= votes)
        {
            return network;
        }

        int[] stories = [.. Enumerable.Range(0, network.Counts.Stories)];
        new Random(seed).Shuffle(stories);
        int count = 0;
        for (int taken = 0; taken < votes; count++)
        {
            taken += network.VotersOf(stories[count]).Length;
        }

        return network.Subset(stories[..count]);
    }
}
