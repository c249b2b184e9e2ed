namespace CascadeGraphDb.Engine;

/// <summary>Why a <see cref="StreamingAnalyzer"/> reports a voter.</summary>
public enum UpdateKind
{
    /// <summary>The vote has just come. A seed is reported too, though no fan may ever follow it.</summary>
    Vote,

    /// <summary>The user has voted again, no earlier than before. The result is that of the vote that counts.</summary>
    Repeat,

    /// <summary>A late or tied vote has changed what was reported.</summary>
    Correction,

    /// <summary>The story is over, and the voter is a member of a cascade. This is the batch engine's row.</summary>
    Final,
}

/// <summary>A voter's result. It replaces any earlier one for that user and story, and never changes itself.</summary>
/// <param name="Kind">Why it is reported.</param>
/// <param name="Activation">The result.</param>
/// <param name="DominantParent">The id of the dominant parent, or null for a seed.</param>
public readonly record struct StreamUpdate(UpdateKind Kind, Activation Activation, string? DominantParent);

/// <summary>How long a <see cref="StreamingAnalyzer"/> keeps a story, and what it says at the end.</summary>
public sealed record StreamOptions
{
    /// <summary>
    /// A story is forgotten once the stream's latest time has moved on by more than this since the story's last vote
    /// came. The default is null, which keeps every story.
    /// </summary>
    public TimeSpan? ExpireAfter
    {
        get;
        init => field = value <= TimeSpan.Zero
            ? throw new InputException("StreamOptions.ExpireAfter must be above 0.")
            : value;
    }

    /// <summary>Whether a story's end brings <see cref="UpdateKind.Final"/> updates. The default is false.</summary>
    public bool ReportFinal { get; init; }
}
