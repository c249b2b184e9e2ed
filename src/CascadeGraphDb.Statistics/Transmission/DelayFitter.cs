using MathNet.Numerics.LinearAlgebra;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Fits the delays' hazards by expectation-maximization: each is votes caused over ticks waited.</summary>
internal sealed class DelayFitter
{
    /// <summary>The rate needs only the delays' rough shape, which this many active edges give.</summary>
    private const int EnoughEdges = 150_000;
    private const int Bins = DelayBins.Count, MostRounds = 400;
    private const double Settled = 1e-4;

    /// <summary>The gain in log-likelihood by which the longest delays must show that they are not chance.</summary>
    private const double SignificantGain = 4;

    /// <summary>Long delays rest on a vote or two each, so 95% coverage takes this many standard errors.</summary>
    private const double Errors = 3;

    /// <summary>Pins the bins whose hazard is on its way to 0, which are no longer free parameters.</summary>
    private const double Ridge = 1e-3;

    private readonly List<(byte[] Bins, double Unprompted)> _votes = [];
    private readonly double[] _waited = new double[Bins], _hazards = new double[Bins];

    public DelayFitter(StoryExposures[] stories, SpontaneousVotes spontaneous, CancellationToken cancellation)
    {
        var tally = new WaitTally();
        long stride = 1 + (stories.Sum(story => (long)story.Delays.Length) / EnoughEdges);
        foreach (StoryExposures story in stories
            .OrderByDescending(story => story.Delays.Length)
            .Where((_, rank) => rank % stride == Math.Min(stride, stories.Length) / 2))
        {
            Array.ForEach(story.Failures, tally.Add);
            Array.ForEach(story.Delays, delay => tally.Add(new(delay, 1, Credit: 0)));
            LongestWait = story.Failures.Select(waits => waits.Ticks)
                .Concat([LongestWait, story.Delays.DefaultIfEmpty().Max()])
                .Max();
            byte[] bins = Array.ConvertAll(story.Delays, delay => (byte)DelayBins.Of(delay));
            _votes.AddRange(story.FanVotes.Zip(
                spontaneous.ChancesAt(story),
                (vote, chance) => (bins.AsSpan(vote.Start, vote.Parents).ToArray(), chance)));
        }

        Waits[] all = tally.Take();
        for (int bin = 0; bin < Bins; bin++)
        {
            _waited[bin] = all.Sum(waits => waits.Count * DelayBins.Covered(bin, waits.Ticks));
        }

        _votes.ForEach(vote => Array.ForEach(vote.Bins, bin => _hazards[bin] += 1 / _waited[bin] / vote.Bins.Length));
        Climb(cancellation);
        if (_votes.Sum(vote => vote.Unprompted / ChanceOf(vote)) > _votes.Count / 20.0 && DropUnprovenTail())
        {
            Climb(cancellation);
        }
    }

    public double LongestWait { get; }

    public DelayDistribution Best => new(_hazards, LongestWait);

    /// <summary>The bin after the last one with any hazard.</summary>
    private int End => 1 + Array.FindLastIndex(_hazards, hazard => hazard > 0);

    /// <summary>
    /// The delays at the two ends of Wald's interval for the total hazard. The upper end also has as much hazard
    /// beyond the longest delay seen as the fans who waited that long could hide.
    /// </summary>
    public DelayDistribution[] Extremes()
    {
        var totals = CreateVector.Dense(Bins, bin => _hazards[bin] * DelayBins.Covered(bin, LongestWait));
        Vector<double> direction = Information().Cholesky().Solve(totals);
        double step = Errors / Math.Sqrt(totals * direction);
        if (!double.IsFinite(step))
        {
            return [];
        }

        double[] lower = Moved(-step), higher = Moved(step);
        if (End < Bins && _waited[End] > 0)
        {
            higher[End] = RateLikelihood.Z95 * RateLikelihood.Z95 / 2 / _waited[End];
        }

        return [new(lower, LongestWait), new(higher, LongestWait)];

        double[] Moved(double by) =>
            [.. _hazards.Select((hazard, bin) => hazard * Math.Exp(Math.Clamp(by * direction[bin], -Errors, Errors)))];
    }

    private double ChanceOf((byte[] Bins, double Unprompted) vote, int below = Bins)
    {
        double hazard = 0;
        foreach (byte bin in vote.Bins)
        {
            hazard += bin < below ? _hazards[bin] : 0;
        }

        return DelayDistribution.ChanceOfVote(hazard, vote.Unprompted);
    }

    private void Climb(CancellationToken cancellation)
    {
        double moved = double.PositiveInfinity, total = 0;
        for (int round = 0; round < MostRounds && moved > Settled * total; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] slopes = new double[Bins];
            foreach (var vote in _votes)
            {
                double inverse = 1 / ChanceOf(vote);
                foreach (byte bin in vote.Bins)
                {
                    slopes[bin] += inverse;
                }
            }

            (moved, total) = (0, 0);
            for (int bin = 0; bin < Bins; bin++)
            {
                // The least hazard keeps every delay that was seen possible.
                double next = _hazards[bin] > 0 ? Math.Max(1e-30, _hazards[bin] * slopes[bin]) / _waited[bin] : 0;
                moved += Math.Abs(next - _hazards[bin]) * DelayBins.Width(bin);
                total += (_hazards[bin] = next) * DelayBins.Width(bin);
            }
        }
    }

    /// <summary>
    /// A hazard cannot be negative, so chance alone gives some to long delays, where most spontaneous votes fall.
    /// That matters once they are a twentieth of the fan votes.
    /// </summary>
    private bool DropUnprovenTail()
    {
        int end = End, kept = end;
        double best = LogLikelihood(end);
        while (kept > 1 && best - LogLikelihood(kept - 1) < SignificantGain)
        {
            kept--;
        }

        Array.Clear(_hazards, kept, end - kept);
        return kept < end;

        double LogLikelihood(int below) => _votes.Sum(vote => Math.Log(ChanceOf(vote, below)))
            - Enumerable.Range(0, below).Sum(bin => _hazards[bin] * _waited[bin]);
    }

    /// <summary>The observed information about the logarithms of the hazards.</summary>
    private Matrix<double> Information()
    {
        var information = CreateMatrix.Dense<double>(Bins, Bins);
        double[] shares = new double[Bins];
        foreach (var vote in _votes)
        {
            double chance = ChanceOf(vote);
            Array.ForEach(vote.Bins, bin => shares[bin] += _hazards[bin] / chance);
            byte[] causes = vote.Bins.Length == 1 ? vote.Bins : [.. vote.Bins.Distinct()];
            foreach (byte row in causes)
            {
                information[row, row] += Ridge * shares[row];
                foreach (byte column in causes)
                {
                    information[row, column] += (1 - chance) * shares[row] * shares[column];
                }
            }

            Array.ForEach(causes, bin => shares[bin] = 0);
        }

        return information + CreateMatrix.DenseDiagonal(Bins, Bins, bin => _hazards[bin] > 0 ? 0.0 : 1);
    }
}
