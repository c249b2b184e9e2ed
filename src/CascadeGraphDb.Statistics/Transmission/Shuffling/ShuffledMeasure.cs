using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>A measure of a network, beside its values when the times are shuffled.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Real">Its value in the data.</param>
/// <param name="Shuffled">Its mean over the shuffled copies.</param>
/// <param name="Lowest">Its lowest value among them.</param>
/// <param name="Highest">Its highest value among them.</param>
public sealed record ShuffledMeasure(
    string Name, string Label, double Real, double Shuffled, double Lowest, double Highest)
{
    private static readonly (string Name, string Label, Func<Replay, double> Of)[] All =
    [
        ("transmissionRate", "Transmission rate", replay => replay.Rate),
        ("fanVotes", "Fan votes", replay => replay.Census.Stories.Sum(story => (double)story.FanVotes)),
        ("meanSize", "Mean cascade size", replay => replay.Each(cascade => cascade.Size).Average()),
        ("largestSize", "Largest cascade", replay => replay.Each(cascade => cascade.Size).Max()),
        ("meanDepth", "Mean cascade depth", replay => replay.Each(cascade => cascade.Diameter).Average()),
        ("largestDepth", "Deepest cascade", replay => replay.Each(cascade => cascade.Diameter).Max()),
    ];

    internal static ShuffledMeasure[] Of(
        Network network, IEnumerable<Network> shuffled, CascadeOptions options, ParallelOptions parallel)
    {
        double[] real = ValuesOf(network);
        double[][] copies = [.. shuffled.Select(ValuesOf)];
        return [.. All.Select((measure, index) => new ShuffledMeasure(
            measure.Name,
            measure.Label,
            real[index],
            copies.Average(copy => copy[index]),
            copies.Min(copy => copy[index]),
            copies.Max(copy => copy[index])))];

        double[] ValuesOf(Network one)
        {
            var replay = new Replay(
                new RateModel(one, options, parallel).Alpha ?? 0,
                CascadeCensus.Of(one, options, parallel.MaxDegreeOfParallelism, parallel.CancellationToken));
            return Array.ConvertAll(All, measure => measure.Of(replay));
        }
    }

    private sealed record Replay(double Rate, CascadeCensus Census)
    {
        public IEnumerable<int> Each(Func<Cascade, int> measure) => Census.Cascades.Select(measure).DefaultIfEmpty();
    }
}
