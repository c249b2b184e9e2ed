using CascadeGraphDb.Engine;
using CascadeGraphDb.Statistics;
using CascadeGraphDb.Statistics.Inference;
using MathNet.Numerics.Distributions;

namespace CascadeGraphDb.Benchmarks;

/// <summary>How often the tests and intervals are right, on data whose truth is known.</summary>
internal static class Calibration
{
    /// <summary>The methods were tuned on seeds below 1,000, so the reported figures use others.</summary>
    private const int FirstSeed = 10_001;

    private static readonly World Busy = new() { ActivitySpread = 1.5 };
    private static readonly World BusyAndLinked = Busy with { BusyAreLinked = true };
    private static readonly World Alike = new() { Homophily = true };
    private static readonly World Viral = new() { Rate = 0.8, Unprompted = 0, Users = 300, Stories = 20 };

    /// <summary>With these, about 60% of the votes are seeds.</summary>
    private static readonly World Weak = new() { Rate = 0.03, Unprompted = 45 };

    public static Task MeasureAsync(Bench bench)
    {
        Shuffles(bench);
        Rates(bench);
        Fits(bench);
        Flags(bench);
        Comparisons(bench);
        return Task.CompletedTask;
    }

    private static void Shuffles(Bench bench)
    {
        Alarm("independent voters", new());
        Alarm("homophily", Alike);
        Alarm("very unequal activity", Busy);
        Alarm("busy users with more links", BusyAndLinked);
        Alarm("homophily, unequal activity, mutual links", Alike with { ActivitySpread = 1.5, MutualShare = 1 });
        Alarm("homophily, in rounds", Alike with { Rounds = true });
        Power("homophily", Alike);
        Power("homophily and mutual links", Alike with { MutualShare = 1 });
        Power("homophily and busy users with more links", BusyAndLinked with { Homophily = true });

        void Alarm(string name, World world) =>
            bench.AtMost($"Shuffle test, false alarms: {name}", Found(world, 1000), 0.07, "1,000 runs");

        void Power(string name, World world) => bench.AtLeast(
            $"Shuffle test, finds a rate of 0.05: {name}", Found(world with { Rate = 0.05 }, 200), 0.9, "200 runs");

        static double Found(World world, int runs) => Repeat(runs, seed => InfluenceTest.Of(
            world.Run(seed).Network, null, new() { Shuffles = 99, Replays = 0, Seed = seed, Threads = 1 }))
            .Average(test => test.ShowsInfluence ? 1 : 0);
    }

    private static void Rates(Bench bench)
    {
        Cover("independent voters", new());
        Cover("very unequal activity", Busy);
        Cover("busy users with more links", BusyAndLinked);
        Cover("many seeds", Weak);
        Cover("many seeds, busy users with more links", Weak with { ActivitySpread = 1.5, BusyAreLinked = true });
        Cover("many seeds, in rounds", Weak with { Rounds = true });
        Cover("many seeds, at a steady pace until a cut", Weak with { Steady = true, Watched = 24 });
        Cover("stories differ in rate", new() { Rate = 0.05, RateSpread = 0.4 });
        Cover("cut off after 12 hours", new() { Rate = 0.1, Watched = 12 });
        Cover("times rounded to 10 minutes", new() { Rate = 0.1, Clock = 600 });
        Cover("mutual links, in rounds", Viral with { Rate = 0.3, MutualShare = 1, Rounds = true });
        Cover("nearly all vote", Viral);
        Cover("nearly all vote, one story", Viral with { Stories = 1 });

        void Cover(string name, World world)
        {
            var all = Repeat(300, seed =>
            {
                var (network, rates) = world.Run(seed);
                var estimate = TransmissionEstimate.Of(network, threads: 1);
                var stories = estimate.Stories.Zip(rates).Where(story => story.First.Rate is not null).ToList();
                return (
                    estimate.Overall,
                    Stories: stories.Select(story => Holds(story.First.Rate, story.Second)),
                    Truth: stories.Sum(story => story.First.Exposures * story.Second)
                        / stories.Sum(story => story.First.Exposures),
                    Seeds: 1 - (estimate.Stories.Sum(story => (double)story.FanVotes) / network.Counts.Votes));
            }).Where(run => run.Overall is not null).ToList();
            bench.AtLeast(
                $"Rate {world.Rate}, interval holds it: {name}",
                all.Average(run => Holds(run.Overall, run.Truth)),
                0.9,
                $"{all.Average(run => run.Seeds):P0} seeds; estimate {all.Average(run => run.Overall.Value.Value):F4}, "
                + $"width {all.Average(run => run.Overall.Value.High - run.Overall.Value.Low):F4}; "
                + $"for a story {all.SelectMany(run => run.Stories).Average():P0}");
        }

        static int Holds(Rate? rate, double truth) => rate?.Low <= truth + 1e-12 && truth <= rate?.High ? 1 : 0;
    }

    private static void Fits(Bench bench)
    {
        foreach (var floor in new[] { true, false })
        {
            var all = Repeat(40, seed =>
            {
                var draws = LogNormal.Samples(new Random(seed), 1, 1.5).Select(value => Math.Round(value));
                var counts = Observations.Of(draws.Where(count => count >= 2).Take(2000));
                return DistributionFitter.FitAll(floor ? counts.From(2) : counts, new() { Threads = 1 });
            });
            bench.Report(
                $"2,000 lognormal (1, 1.5) counts from 2 up, {(floor ? "with" : "without")} the floor",
                $"lognormal is best in {all.Count(fits => fits.Best.Family == Family.Lognormal)} of {all.Length}; "
                + $"mu {all.Average(fits => fits[Family.Lognormal]["mu"]):F2}, "
                + $"sigma {all.Average(fits => fits[Family.Lognormal]["sigma"]):F2}");
        }
    }

    private static void Flags(Bench bench)
    {
        Rank("small cascades", new() { Rate = 0.05 });
        Rank("homophily and mutual links", Alike with { Rate = 0.05, MutualShare = 0.5 });
        Rank("busy users with more links", BusyAndLinked with { Rate = 0.02 });

        void Rank(string name, World plain)
        {
            var world = plain with { Users = 2000, Stories = 100 };
            var ordinary = Repeat(50, seed => Scored(world, seed));
            var ringed = Repeat(50, seed => Scored(world with { Rings = 3 }, seed));
            var stories = ringed.Average(run => run.Stories.Count(
                one => one.Flagged && string.CompareOrdinal(one.Signature.StoryId, "s00003") < 0) / 3.0);
            var cascades = ringed.Average(run => run.Cascades
                .Where(one => one.Flagged && one.Signature.SeedId.StartsWith("ring", StringComparison.Ordinal))
                .DistinctBy(one => one.Signature.StoryId).Count() / 3.0);
            double[] flagged =
                [Share(ordinary.SelectMany(run => run.Stories)), Share(ordinary.SelectMany(run => run.Cascades))];
            bench.AtMost(
                $"Anomalies, ordinary data flagged: {name}",
                flagged.Max(),
                0.05,
                $"{flagged[0]:P1} of stories, {flagged[1]:P1} of cascades; "
                + $"rings flagged as stories {stories:P0}, as cascades {cascades:P0}");
        }

        static double Share(IEnumerable<Anomaly> scored) => scored.Average(one => one.Flagged ? 1 : 0);

        static (IReadOnlyList<Anomaly> Stories, IReadOnlyList<Anomaly> Cascades) Scored(World world, int seed)
        {
            var all = world.Run(seed).Network.AnalyzeAll(new(), Signature.OfBoth, threads: 1);
            return (Anomalies.Rank(all.Select(one => one.Story)), Anomalies.Rank(all.SelectMany(one => one.Cascades)));
        }
    }

    private static void Comparisons(Bench bench)
    {
        Compare("alike", new(), differ: false);
        Compare("one twice as large", new(TimesAsLarge: 2), differ: false);
        Compare("15 stories against 70, three times as large", new(15, TimesAsLarge: 3), differ: false);
        Compare("one twice as large, and more viral", new(TimesAsLarge: 2, FromSource: 0.6), differ: true);

        void Compare(string name, Rumours rumours, bool differ)
        {
            var all = Repeat(200, seed =>
            {
                var network = rumours.Run(seed);
                var stories = network.AnalyzeAll(new(), result => result.Story, threads: 1);
                return new GroupComparison(new Grouping(network, new("label")), stories).Differences;
            });
            var raw = all.Average(rows => rows.Any(row => row.Raw.IsSignificant) ? 1 : 0);
            var matched = all.Average(rows => rows.Any(row => row.Matched?.IsSignificant is true) ? 1 : 0);
            Action<string, double, double, string> judge = differ ? bench.AtLeast : bench.AtMost;
            judge($"Groups, some difference at matched sizes: {name}", matched, differ ? 0.9 : 0.05, $"raw {raw:P0}");
        }
    }

    private static T[] Repeat<T>(int runs, Func<int, T> run) =>
        [.. Enumerable.Range(FirstSeed, runs).AsParallel().AsOrdered().Select(run)];
}
