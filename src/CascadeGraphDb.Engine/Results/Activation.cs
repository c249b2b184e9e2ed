namespace CascadeGraphDb.Engine;

/// <summary>One user's part in one story's cascades.</summary>
public sealed class Activation
{
    internal Activation()
    {
    }

    /// <summary>The story.</summary>
    public string StoryId { get; internal init; } = "";

    /// <summary>The voter.</summary>
    public string UserId { get; internal init; } = "";

    /// <summary>The voter's place among all the story's voters, from 1.</summary>
    public int Order { get; internal init; }

    /// <summary>The <see cref="Instant"/> of the vote.</summary>
    public long At { get; internal init; }

    /// <summary>Whether no active edge leads to the voter.</summary>
    public bool IsSeed => InDegree == 0;

    /// <summary>0 for a seed. Other voters share a number when their phi vectors are equal.</summary>
    public int Tier { get; internal init; }

    /// <summary>The longest path from any seed.</summary>
    public int Depth { get; internal init; }

    /// <summary>The active edges that lead to the voter.</summary>
    public int InDegree { get; internal init; }

    /// <summary>The active edges that leave it. In a stream it is 0 until <see cref="UpdateKind.Final"/>.</summary>
    public int OutDegree { get; internal init; }

    /// <summary>The sum of the phi vector.</summary>
    public WideDouble Phi { get; internal init; }

    /// <summary>
    /// The index in <see cref="StoryResult.Activations"/> of the parent that the <see cref="ParentRule"/> picks.
    /// A stream has no such list, and gives <see cref="StreamUpdate.DominantParent"/> instead.
    /// </summary>
    public int? DominantParent { get; internal init; }

    /// <summary>The seconds from the dominant parent's vote to this one, or null for a seed.</summary>
    public double? Delay { get; internal init; }

    /// <summary>The voter's rows of the contagion and length matrices.</summary>
    public PhiVector Vector { get; internal init; }
}
