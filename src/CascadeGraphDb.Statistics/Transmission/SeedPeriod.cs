namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A stretch of a story's life: its seeds, and who else was yet to vote when each of them came.</summary>
internal sealed class SeedPeriod(int classes)
{
    /// <summary>The users who voted with no exposure.</summary>
    public List<int> Seeds { get; } = [];

    /// <summary>Its ticks, times the users who could have been a seed.</summary>
    public double Chances { get; set; }

    /// <summary>By class, the users with no voting friend: for each seed, as a share of all such users.</summary>
    public float[] Unexposed { get; } = new float[classes];

    /// <summary>By class, the users with a voting friend, in the same unit.</summary>
    public float[] Exposed { get; } = new float[classes];

    public void Add(int seed, Audience audience)
    {
        Seeds.Add(seed);
        float share = 1f / audience.AllUnexposed;
        for (int kind = 0; kind < classes; kind++)
        {
            Unexposed[kind] += share * audience.Unexposed[kind];
            Exposed[kind] += share * audience.Exposed[kind];
        }
    }
}
