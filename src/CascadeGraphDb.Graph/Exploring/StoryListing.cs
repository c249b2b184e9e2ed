namespace CascadeGraphDb.Graph;

/// <summary>A story's main measures, as the result tables define them. They are null until it is computed.</summary>
/// <param name="Id">Its id as text.</param>
/// <param name="Title">Its title, if it has one.</param>
public sealed record StoryListing(string Id, string? Title)
{
    /// <summary>Its voters.</summary>
    public long? Votes { get; init; }

    /// <summary>The voters with a friend who voted earlier.</summary>
    public long? FanVotes { get; init; }

    /// <summary>Its active seeds.</summary>
    public long? Cascades { get; init; }

    /// <summary>The size of its largest cascade.</summary>
    public long? LargestCascade { get; init; }

    /// <summary>The longest path.</summary>
    public long? Diameter { get; init; }

    /// <summary>The voters who are in two cascades or more.</summary>
    public long? Collisions { get; init; }

    /// <summary>The mean distance between two members of one tree.</summary>
    public double? StructuralVirality { get; init; }

    /// <summary>The seconds from its first vote to its last.</summary>
    public double? Lifetime { get; init; }
}

/// <summary>Says which results a story has at the moment.</summary>
/// <param name="Id">Its id as text.</param>
/// <param name="Title">Its title, if it has one.</param>
/// <param name="Alpha">The alpha of its results, or null until it is computed.</param>
/// <param name="Version">Changes whenever its results do.</param>
public sealed record StoryStamp(string Id, string? Title, double? Alpha, string Version);

/// <summary>One user's vote on one story.</summary>
/// <param name="StoryId">The story's id as text.</param>
/// <param name="Title">The story's title, if it has one.</param>
/// <param name="At">The <see cref="Engine.Instant"/> of the vote.</param>
public sealed record UserVote(string StoryId, string? Title, long At);
