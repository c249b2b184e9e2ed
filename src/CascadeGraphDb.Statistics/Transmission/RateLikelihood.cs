using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>One story's likelihood as a function of alpha, with the delays' distribution held fixed.</summary>
internal sealed class RateLikelihood
{
    public const double Z95 = 1.959963984540054;

    /// <summary>The search stops short of 0 and 1, where the logarithm is infinite.</summary>
    private const double Highest = 1 - 1e-9;
    private const double Lowest = 1e-12;

    private readonly StoryExposures _story;
    private readonly (double Before, double At)[] _edges;

    public RateLikelihood(StoryExposures story, DelayDistribution delays)
    {
        _story = story;
        _edges = Array.ConvertAll(story.Delays, delays.SharesOf);
    }

    /// <summary>The alpha at the peak, and those at which the likelihood-ratio test begins to reject.</summary>
    public static Rate Maximize(Func<double, (double Log, double Slope)> likelihood)
    {
        double best = likelihood(Lowest).Slope <= 0 ? Lowest
            : likelihood(Highest).Slope >= 0 ? Highest
            : Root(alpha => Math.Asinh(likelihood(alpha).Slope), Lowest, Highest);
        double peak = likelihood(best).Log;

        // The root of the deviance is nearly a straight line, which takes few steps to cross.
        double Rejection(double alpha) => Math.Sqrt(2 * Math.Max(0, peak - likelihood(alpha).Log)) - Z95;
        return new Rate(
            best switch { Lowest => 0, Highest => 1, _ => best },
            Rejection(Lowest) > 0 ? Root(Rejection, Lowest, best) : 0,
            Rejection(Highest) > 0 ? Root(Rejection, best, Highest) : 1);
    }

    /// <summary>
    /// The log-likelihood and its derivative. An exposure of a fan who never voted contributes 1 - alpha. A fan vote
    /// contributes the chance that no exposure worked sooner, times the chance that one did then or none was needed.
    /// </summary>
    public (double Log, double Slope) At(double alpha)
    {
        double log = _story.Failures * Math.Log(1 - alpha), slope = -_story.Failures / (1 - alpha), product = 1;
        for (int fanVote = 0, edge = 0; fanVote < _story.FanVotes; fanVote++)
        {
            double anyCause = _story.Unprompted[fanVote], anyCauseSlope = 0;
            for (; edge < _story.Starts[fanVote + 1]; edge++)
            {
                var (before, at) = _edges[edge];
                double notSooner = 1 - (alpha * before), inverse = 1 / notSooner;
                double cause = Math.Min(1, alpha * at * inverse);
                anyCauseSlope = (anyCauseSlope * (1 - cause)) + (at * inverse * inverse * (1 - anyCause));
                anyCause += cause * (1 - anyCause);
                slope -= before * inverse;
                Multiply(notSooner);
            }

            slope += anyCauseSlope / anyCause;
            Multiply(anyCause);
        }

        return (log + Math.Log(product), slope);

        // A logarithm for each factor would take most of the time.
        void Multiply(double factor)
        {
            if ((product *= factor) < 1e-200)
            {
                (log, product) = (log + Math.Log(product), 1);
            }
        }
    }

    private static double Root(Func<double, double> function, double low, double high) =>
        SpecialFunctions.Logistic(Brent.FindRoot(
            logit => function(SpecialFunctions.Logistic(logit)),
            SpecialFunctions.Logit(low),
            SpecialFunctions.Logit(high),
            accuracy: 1e-7,
            maxIterations: 200));
}
