using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Explorer;

/// <summary>
/// What the page draws of a story, or of one of its cascades. Phi vectors are left out, since they can have millions of
/// components. Page/src/api.ts declares the same shape.
/// </summary>
internal sealed record StoryPicture(
    string Id,
    string? Title,
    string Version,
    double Alpha,
    double UsualAlpha,
    double Start,
    StoryPicture.Measures Totals,
    IEnumerable<StoryPicture.CascadeLine> Cascades,
    string? Focus,
    StoryPicture.Members Voters)
{
    /// <param name="story">The story.</param>
    /// <param name="focus">The seed of the one cascade to show, with its own phi, tiers and depths; or null.</param>
    public static StoryPicture Of(OpenStory story, string? focus)
    {
        var (result, totals) = (story.Result, story.Result.Story);
        Cascade? only = result.Cascades.FirstOrDefault(cascade => cascade.SeedId == focus);
        return new StoryPicture(
            story.Stamp.Id,
            story.Stamp.Title,
            story.Stamp.Version,
            totals.Alpha,
            story.UsualAlpha,
            Milliseconds(story.Start),
            new Measures(
                totals.Votes, totals.FanVotes, totals.Cascades, totals.LargestCascade, totals.Diameter,
                totals.Collisions, totals.Lifetime),
            result.Cascades.Select(cascade => new CascadeLine(cascade.SeedId, cascade.Size, cascade.MaxPhi.Log10)),
            only?.SeedId,
            MembersOf(story, only));
    }

    /// <summary>An instant as JavaScript counts time.</summary>
    public static double Milliseconds(long instant) => instant / 1000.0;

    private static Members MembersOf(OpenStory story, Cascade? only)
    {
        StoryResult result = story.Result;
        CascadeMember[] members = only is null
            ? [.. result.Activations.Select((all, index) => new CascadeMember(index, all.Phi, all.Tier, all.Depth))]
            : [.. result.MembersOf(only)];
        int[] places = [.. Enumerable.Repeat(-1, result.Activations.Count)];
        foreach (var (place, member) in members.Index())
        {
            places[member.Index] = place;
        }

        var seeds = result.Cascades.ToDictionary(cascade => cascade.SeedId, cascade => places[cascade.Seed]);
        Activation[] voters = [.. members.Select(member => result.Activations[member.Index])];
        int[][] friends = [.. members.Select(member => FriendsOf(member.Index))];
        return new Members(
            [.. voters.Select(voter => voter.UserId)],
            [.. voters.Select(voter => voter.Order)],
            [.. voters.Select(voter => Instant.SecondsBetween(story.Start, voter.At))],
            [.. members.Select(member => member.Phi.Log10!.Value)],
            [.. members.Select(member => member.Tier)],
            [.. members.Select(member => member.Depth)],
            [.. voters.Select(voter => voter.Vector.Count)],
            [.. voters.Select(voter => seeds[only?.SeedId ?? voter.Vector.DominantSeed])],
            [.. voters.Zip(friends, StrongestOf)],
            friends);

        int[] FriendsOf(int index) =>
            [.. result.Graph.ParentsOf(index).ToArray().Select(parent => places[parent]).Where(place => place >= 0)];

        int StrongestOf(Activation voter, int[] parents) => parents is [] ? -1
            : only is null ? voter.DominantParent!.Value
            : parents.MaxBy(parent => members[parent].Phi);
    }

    internal sealed record Measures(
        int Votes, int FanVotes, int Cascades, int? LargestCascade, int Diameter, int Collisions, double Lifetime);

    internal sealed record CascadeLine(string Seed, int Size, double? Log10MaxPhi);

    /// <summary>Parallel lists in activation order. A seed, a parent or a friend is a place in them.</summary>
    internal sealed record Members(
        string[] Id,
        int[] Order,
        double[] Seconds,
        double[] Log10Phi,
        int[] Tier,
        int[] Depth,
        int[] CascadeCount,
        int[] Seed,
        int[] Parent,
        int[][] Friends);
}
