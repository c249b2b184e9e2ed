using System.Globalization;
using MathNet.Numerics.Statistics;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// What is usual for one measure among peers. Most measures grow with size, so the usual value follows a line in log
/// size, drawn through the medians of the smallest and the largest third, where odd ones cannot bend it.
/// </summary>
internal sealed class Norm
{
    /// <summary>Makes the median absolute deviation of a normal sample its standard deviation.</summary>
    private const double NormalConsistency = 1.4826;

    /// <summary>A third of fewer peers could be mostly odd ones.</summary>
    private const int FewestForALine = 15;

    private readonly OddMeasure _measure;
    private readonly double _slope, _level, _deviation, _smallSize, _largeSize;

    /// <param name="measure">The measure.</param>
    /// <param name="peers">The largest first.</param>
    public Norm(OddMeasure measure, Signature[] peers)
    {
        _measure = measure;
        int third = peers.Length < FewestForALine ? peers.Length : peers.Length / 3;
        var (large, small) = (peers[..third], peers[^third..]);
        (_smallSize, _largeSize) = (small.Select(LogSize).Median(), large.Select(LogSize).Median());
        double rise = large.Select(measure.Scaled).Median() - small.Select(measure.Scaled).Median();
        _slope = measure.Grows && _largeSize > _smallSize ? rise / (_largeSize - _smallSize) : 0;
        _level = peers.Select(peer => measure.Scaled(peer) - (_slope * LogSize(peer))).Median();
        double deviation = NormalConsistency * peers.Select(peer => Math.Abs(Excess(peer))).Median();
        _deviation = Math.Max(measure.LeastDeviation, deviation);
    }

    public double Z(Signature one)
    {
        // Far beyond its peers in size, a story has little to be compared with, and the line is a guess.
        double beyond = Math.Abs(LogSize(one) - Math.Clamp(LogSize(one), _smallSize - 1, _largeSize + 1));
        double doubt = double.Hypot(1, beyond);
        return (_measure.Low is null ? Math.Max(0, Excess(one)) : Excess(one)) / _deviation / doubt;
    }

    public string Explain(Signature one) => Math.Abs(Z(one)) < 2
        ? "nothing stands out"
        : $"{(Z(one) > 0 ? _measure.High : _measure.Low)}: {_measure.Name} {Show(_measure.Of(one))}, "
            + $"against {Show(_measure.Unscaled(Usual(one)))} for its size";

    private static double LogSize(Signature one) => Math.Log(one.Size);

    private static string Show(double value) =>
        Math.Round(value, 3).ToString(value >= 100 ? "F0" : "G3", CultureInfo.InvariantCulture);

    private double Usual(Signature one) => _level + (_slope * LogSize(one));

    private double Excess(Signature one) => _measure.Scaled(one) - Usual(one);
}
