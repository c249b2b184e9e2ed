using CascadeGraphDb.Engine;
using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Benchmarks;

/// <summary>Retweet trees in two groups, "a" and "b" of the property "label", with lognormal sizes.</summary>
/// <param name="Stories">The stories of group a. Group b has 70.</param>
/// <param name="TimesAsLarge">The ratio of group a's median size to group b's.</param>
/// <param name="FromSource">The chance that a voter of group a retweets the source. In group b it is 0.7.</param>
internal sealed record Rumours(int Stories = 70, double TimesAsLarge = 1, double FromSource = 0.7)
{
    public Network Run(int seed)
    {
        var (random, votes) = (new Random(seed), new VoteLog());
        Dictionary<string, IReadOnlyDictionary<string, object>> labels = [];
        for (var story = 0; story < Stories + 70; story++)
        {
            var (label, scale, fromSource) = story < Stories ? ("a", TimesAsLarge, FromSource) : ("b", 1, 0.7);
            labels[$"s{story}"] = new Dictionary<string, object> { ["label"] = label };
            var (size, second) = (2 + (int)(scale * LogNormal.Sample(random, 3.2, 0.9)), 0.0);
            for (var voter = 0; voter < size; voter++, second += 1 + Pareto.Sample(random, 10, 1.5))
            {
                var parent = voter == 0 ? null : $"{(random.NextDouble() < fromSource ? 0 : random.Next(voter))}";
                votes.Add($"{voter}", $"s{story}", (long)second * Instant.Second, parent);
            }
        }

        return new Network(votes, new LinkLog()) { StoryProperties = labels };
    }
}
