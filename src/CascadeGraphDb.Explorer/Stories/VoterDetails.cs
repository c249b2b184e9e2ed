using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>What the page says of one user in one story, beyond the <see cref="StoryPicture"/>.</summary>
/// <param name="User">The user's id.</param>
/// <param name="Voted">Whether the user voted on this story.</param>
/// <param name="Shares">The phi vector, the largest component first. It is empty for a voter in no cascade.</param>
/// <param name="OtherStories">The user's other votes, the latest first.</param>
internal sealed record VoterDetails(
    string User, bool Voted, VoterDetails.SeedShare[] Shares, VoterDetails.OtherStory[] OtherStories)
{
    public static VoterDetails Of(StoryResult story, string user, IReadOnlyList<UserVote> votes)
    {
        Activation? voter = story.Activations.FirstOrDefault(activation => activation.UserId == user);
        OtherStory[] others =
        [
            .. from vote in votes
               where vote.StoryId != story.Story.StoryId
               orderby vote.At descending
               select new OtherStory(vote.StoryId, vote.Title, StoryPicture.Milliseconds(vote.At)),
        ];
        return new VoterDetails(user, others.Length < votes.Count, voter is null ? [] : SharesOf(voter), others);
    }

    private static SeedShare[] SharesOf(Activation voter) =>
    [
        .. from part in voter.Vector
           orderby part.Phi descending
           select new SeedShare(
               part.SeedId,
               (part.Phi / voter.Phi).Value ?? 0,
               part.Phi.Log10!.Value,
               (part.Length / part.Phi).Value ?? 0),
    ];

    /// <param name="Seed">The seed's id.</param>
    /// <param name="Share">Its part of the voter's phi, from 0 to 1.</param>
    /// <param name="Log10Phi">That component.</param>
    /// <param name="Steps">The mean length of the paths from it, each weighted by what it adds to phi.</param>
    internal sealed record SeedShare(string Seed, double Share, double Log10Phi, double Steps);

    internal sealed record OtherStory(string Id, string? Title, double At);
}
