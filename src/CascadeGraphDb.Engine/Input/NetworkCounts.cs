namespace CascadeGraphDb.Engine;

/// <summary>What a <see cref="Network"/> kept of its input, and what it dropped.</summary>
/// <param name="Users">Everyone who votes, watches or is watched.</param>
/// <param name="Stories">The stories.</param>
/// <param name="Votes">The votes that count.</param>
/// <param name="RepeatVotes">Later votes by the same user on the same story.</param>
/// <param name="Links">The links that count.</param>
/// <param name="RepeatLinks">Further mentions of a link.</param>
/// <param name="SelfLinks">Links from a user to that user.</param>
/// <param name="Voters">Users with a vote.</param>
/// <param name="VotersInFanGraph">Voters whom some link names.</param>
public sealed record NetworkCounts(
    int Users,
    int Stories,
    int Votes,
    int RepeatVotes,
    int Links,
    int RepeatLinks,
    int SelfLinks,
    int Voters,
    int VotersInFanGraph);
