using System.Numerics;
using MathNet.Numerics.RootFinding;

namespace CascadeGraphDb.Statistics;

/// <summary>
/// Clauset, Shalizi and Newman's method: alpha by maximum likelihood, at the xmin with the smallest KS.
/// </summary>
internal sealed class PowerLawFitter
{
    /// <summary>A shorter tail can fit well by chance, so the scan stops here.</summary>
    private const int ShortestTail = 10;
    private const int ReliableTail = 50;

    private readonly Observations _data;

    /// <summary>For each distinct value q, the sum of ln(x / q) over all x from q on.</summary>
    private readonly double[] _logSums;

    public PowerLawFitter(Observations data)
    {
        _data = data;
        _logSums = new double[data.Values.Length];
        for (int index = _logSums.Length - 2; index >= 0; index--)
        {
            _logSums[index] = _logSums[index + 1]
                + (data.CountFrom(index + 1) * LogRatio(data.Values[index + 1], data.Values[index]));
        }
    }

    public Fit Run(double? xmin, CancellationToken cancellation)
    {
        double from = xmin is not { } given ? Scan(cancellation) : _data.IsDiscrete ? Math.Ceiling(given) : given;
        from = Math.Max(from, _data.Floor ?? 0);
        int first = _data.IndexFrom(from);
        if (_data.Values.Length - first < 2 || _data.CountFrom(first) < DistributionFitter.FewestValues)
        {
            return Fit.NotFittable(
                Family.PowerLaw,
                $"The tail needs {DistributionFitter.FewestValues} values from xmin on, not all equal.");
        }

        if (Estimate(from, first) is not { } law)
        {
            return Fit.NotConverged(Family.PowerLaw, "No finite alpha solves the likelihood equation.");
        }

        Fit fit = Fit.Of(Family.PowerLaw, law, xmin is null ? 2 : 1, _data, first);
        return fit
            .Warn(fit.Count < ReliableTail ? $"The tail has under {ReliableTail} values, so alpha is rough." : null)
            .Warn(_data.Values[^1] < 10 * from ? "The tail spans less than a factor of 10." : null);
    }

    private static double LogRatio(double high, double low) =>
        high < 2 * low ? LogSpace.LogOnePlus((high - low) / low) : Math.Log(high) - Math.Log(low);

    /// <summary>
    /// Tries every distinct value. Going through them in ever finer strides finds a small KS early, and after that
    /// one point is mostly enough to show that a candidate is worse.
    /// </summary>
    private double Scan(CancellationToken cancellation)
    {
        int lowest = _data.IndexFrom(double.Epsilon), candidates = 1;
        while (lowest + candidates < _data.Values.Length - 1 && _data.CountFrom(lowest + candidates) >= ShortestTail)
        {
            candidates++;
        }

        var distance = new KsDistance(_data);
        var (best, smallest) = (lowest, double.PositiveInfinity);
        Try(lowest);
        for (int stride = (int)BitOperations.RoundUpToPowerOf2((uint)candidates) / 2; stride > 0; stride /= 2)
        {
            for (int offset = stride; offset < candidates; offset += 2 * stride)
            {
                cancellation.ThrowIfCancellationRequested();
                Try(lowest + offset);
            }
        }

        return _data.Values[best];

        void Try(int first)
        {
            if (Estimate(_data.Values[first], first) is { } law
                && distance.Measure(law, first, smallest) is var ks && ks < smallest)
            {
                (best, smallest) = (first, ks);
            }
        }
    }

    private Distribution? Estimate(double xmin, int first)
    {
        double meanLog = (_logSums[first] / _data.CountFrom(first)) + LogRatio(_data.Values[first], xmin);
        if (!double.IsFinite(1 / meanLog))
        {
            return null;
        }

        if (!_data.IsDiscrete)
        {
            return new PowerLaw(xmin, 1 + (1 / meanLog));
        }

        // The likelihood peaks where the law's mean of ln(x / xmin) is the data's. The usual closed form is near that.
        double guess = 1 + (1 / (meanLog + LogRatio(xmin, xmin - 0.5))), low = 1 + ((guess - 1) / 2), high = guess;
        for (int doubling = 0; doubling < 60 && Excess(high) > 0; doubling++)
        {
            (low, high) = (high, (2 * high) - 1);
        }

        return Brent.TryFindRoot(Excess, low, high, 1e-11 * Math.Min(high, 100), 200, out double alpha)
            ? new DiscretePowerLaw(xmin, alpha)
            : null;

        double Excess(double exponent) =>
            1 - (meanLog / Math.Max(meanLog / 1e6, HurwitzZeta.Scaled(exponent, xmin).MeanLog));
    }
}
