using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace CascadeGraphDb.Statistics;

/// <summary>One coordinate of a search, scaled so that a step of 1 is a large one.</summary>
internal readonly record struct Coordinate(double Low, double High)
{
    public double Clamp(double value) => Math.Clamp(value, Low, High);
}

/// <summary>Where a search ended.</summary>
internal sealed record Peak(double[] Point, double Value, bool Converged);

/// <summary>
/// Newton's method in a box, with a trust region. Likelihoods of cascade data often peak on the edge of the box or
/// flatten out towards it; this takes both as answers, and never throws.
/// </summary>
internal static class Newton
{
    public const int MaxIterations = 400;

    private const double Step = 1e-4;

    /// <summary>Curvature below this is lost in the rounding of second differences.</summary>
    private const double Flat = 1e-7;

    /// <summary>A gain in the mean log-likelihood that is not worth another step.</summary>
    private const double Negligible = 1e-12;

    /// <summary>Climbs from a start. The function must be defined a little beyond the box.</summary>
    public static Peak Maximize(Func<double[], double> function, double[] start, Coordinate[] box)
    {
        double[] point = [.. start.Zip(box, (value, range) => range.Clamp(value))];
        double height = function(point), radius = 1;
        for (int iteration = 0; iteration < MaxIterations && double.IsFinite(height); iteration++)
        {
            var (gradient, hessian) = Derivatives(function, point, height, box);
            if (!hessian.ForAll(double.IsFinite) || !gradient.ForAll(double.IsFinite))
            {
                break;
            }

            Evd<double> axes = hessian.Evd(Symmetricity.Symmetric);
            Vector<double> slopes = axes.EigenVectors.TransposeThisAndMultiply(gradient);

            // Dividing by the size of each curvature, whatever its sign, leads away from saddles.
            Vector<double> full =
                slopes.MapIndexed((axis, slope) => slope / Math.Max(Flat, Math.Abs(axes.D[axis, axis])));
            double promised = slopes * full / 2, before = height;
            for (; radius > 1e-9; radius /= 4)
            {
                Vector<double> move = axes.EigenVectors * full.Map(length => Math.Clamp(length, -radius, radius));
                double[] next = [.. point.Select((value, index) => box[index].Clamp(value + move[index]))];
                if (function(next) is var reached && reached > height)
                {
                    (point, height, radius) = (next, reached, Math.Min(2, radius * 3));
                    break;
                }

                if (promised < Negligible)
                {
                    break;
                }

                radius = Math.Min(radius, full.AbsoluteMaximum());
            }

            if (promised < Negligible || height - before < Negligible)
            {
                return new Peak(point, height, Converged: promised < 1e-6);
            }
        }

        return new Peak(point, double.IsFinite(height) ? height : double.NegativeInfinity, Converged: false);
    }

    /// <summary>
    /// Central differences. A coordinate that is pressed against the box gets none, and so stays put.
    /// </summary>
    private static (Vector<double> Gradient, Matrix<double> Hessian) Derivatives(
        Func<double[], double> function, double[] point, double height, Coordinate[] box)
    {
        var gradient = Vector<double>.Build.Dense(point.Length);
        var hessian = Matrix<double>.Build.Dense(point.Length, point.Length);
        List<int> free = [];
        for (int i = 0; i < point.Length; i++)
        {
            double up = At(i, i, Step / 2), down = At(i, i, -Step / 2);
            if ((point[i] <= box[i].Low && down >= up) || (point[i] >= box[i].High && up >= down))
            {
                continue;
            }

            gradient[i] = (up - down) / (2 * Step);
            hessian[i, i] = (up + down - (2 * height)) / (Step * Step);
            foreach (int j in free)
            {
                double diagonal = (At(i, j, Step) + At(i, j, -Step) - (2 * height)) / (Step * Step);
                hessian[i, j] = hessian[j, i] = (diagonal - hessian[i, i] - hessian[j, j]) / 2;
            }

            free.Add(i);
        }

        return (gradient, hessian);

        double At(int first, int second, double step)
        {
            double[] moved = [.. point];
            moved[first] += step;
            moved[second] += step;
            return function(moved);
        }
    }
}
