using CsCheck;

namespace CascadeGraphDb.Engine.Tests;

/// <summary>Holds the engine against a listing of every path, which shares nothing with the recurrence.</summary>
public class PathEnumerationTests
{
    private static readonly Gen<Story> Stories =
        from users in Gen.Int[1, 11]
        from times in Gen.Int[0, users].Array[users]
        from links in Gen.Select(Gen.Int[0, users - 1], Gen.Int[0, users - 1], Gen.OneOf(0.2, 0.9, 1)).Array[0, 50]
        from weights in Gen.OneOf(1, 0.25, 7).Array[users]
        from alpha in Gen.OneOf(0.5, 1, 0.03)
        from general in Gen.Bool
        select new Story(times, [.. links.DistinctBy(link => (link.Item1, link.Item2))], weights, alpha, general);

    [Fact]
    public void Vectors_depths_and_tiers_match() => Stories.Check(
        story =>
        {
            var (result, paths) = (story.Analyze(), story.Paths());
            Assert.Equal(paths.Select(path => path.End).Distinct().Order(), result.Activations.Select(Id).Order());
            var tiers = new List<string>();
            foreach (var voter in result.Activations)
            {
                var arriving = paths.Where(path => path.End == Id(voter)).ToList();
                Assert.Equal(arriving.Max(path => path.Alphas.Length), voter.Depth);
                Near.Equal(arriving.Sum(story.Phi), voter.Phi.Value);
                Assert.Equal(arriving.DistinctBy(path => path.Seed).Count(), voter.Vector.Count);
                foreach (var component in voter.Vector)
                {
                    var own = arriving.Where(path => $"{path.Seed}" == component.SeedId).ToList();
                    Near.Equal(own.Sum(story.Phi), component.Phi.Value);
                    Near.Equal(own.Sum(path => story.Phi(path) * path.Alphas.Length), component.Length.Value);
                }

                if (!voter.IsSeed && !tiers.Contains(Polynomial(arriving)))
                {
                    tiers.Add(Polynomial(arriving));
                }

                Assert.Equal(tiers.IndexOf(Polynomial(arriving)) + 1, voter.Tier);
            }
        },
        cases: 300);

    [Fact]
    public void Cascade_and_story_totals_match() => Stories.Check(
        story =>
        {
            var (result, paths) = (story.Analyze(), story.Paths().Where(path => path.Alphas.Length > 0).ToList());
            Assert.Equal(new PathTotals(paths.Count, paths.Sum(path => path.Alphas.Length)), result.Story.Paths);
            Assert.Equal(
                paths.GroupBy(path => path.End).Count(end => end.DistinctBy(path => path.Seed).Count() > 1),
                result.Story.Collisions);
            Assert.Equal(paths.DistinctBy(path => path.Seed).Count(), result.Cascades.Count);
            foreach (var cascade in result.Cascades)
            {
                var own = paths.Where(path => $"{path.Seed}" == cascade.SeedId).ToList();
                var members = own.GroupBy(path => path.End).ToList();
                Assert.Equal(new PathTotals(own.Count, own.Sum(path => path.Alphas.Length)), cascade.Paths);
                Assert.Equal(
                    (members.Count + 1, own.Max(path => path.Alphas.Length)), (cascade.Size, cascade.Diameter));
                Assert.Equal(members.CountBy(Polynomial).Max(tier => tier.Value), cascade.WidestTier);
                Near.Equal(members.Max(member => member.Sum(story.Phi)), cascade.MaxPhi.Value);
                Near.Equal(
                    members.Sum(member =>
                        member.Sum(story.Phi) / paths.Where(path => path.End == member.Key).Sum(story.Phi)),
                    cascade.Influence);
                var listed = result.MembersOf(cascade);
                Assert.Equal(listed.Max(member => result.Activations[member.Index].OutDegree), cascade.Spread);
                Assert.Equal(cascade.WidestTier, listed.CountBy(member => member.Tier).Max(tier => tier.Value));
                Assert.Equal(cascade.Diameter, listed.Max(member => member.Depth));
            }
        },
        cases: 300);

    private static int Id(Activation voter) =>
        int.Parse(voter.UserId, System.Globalization.CultureInfo.InvariantCulture);

    private static string Polynomial(IEnumerable<Walk> paths) =>
        string.Join('+', paths
            .Select(path => $"{path.Seed}:{string.Join('*', path.Alphas.Order())}")
            .Order(StringComparer.Ordinal));

    private sealed record Walk(int Seed, int End, double[] Alphas);

    private sealed record Story(
        int[] Times, (int Friend, int Fan, double Alpha)[] Links, double[] Weights, double Alpha, bool General)
    {
        public StoryResult Analyze()
        {
            var (votes, links) = (new VoteLog(), new LinkLog());
            foreach (var (user, time) in Times.Index())
            {
                votes.Add($"{user}", "s", time);
            }

            foreach (var (friend, fan, alpha) in Links)
            {
                links.Add($"{fan}", $"{friend}", alpha: General ? alpha : null);
            }

            var weights = General ? Weights.Index().ToDictionary(user => $"{user.Index}", user => user.Item) : null;
            return new Network(votes, links, weights).Analyze(new() { Alpha = Alpha });
        }

        public double Phi(Walk path) => path.Alphas.Aggregate(General ? Weights[path.Seed] : 1, (a, b) => a * b);

        public List<Walk> Paths()
        {
            var active = Links.Where(link => Times[link.Friend] < Times[link.Fan]).ToList();
            var paths = active.Select(link => link.Friend).Except(active.Select(link => link.Fan))
                .Select(seed => new Walk(seed, seed, [])).ToList();
            for (var index = 0; index < paths.Count; index++)
            {
                var path = paths[index];
                paths.AddRange(active.Where(link => link.Friend == path.End)
                    .Select(link => new Walk(path.Seed, link.Fan, [.. path.Alphas, General ? link.Alpha : Alpha])));
            }

            return paths;
        }
    }
}
