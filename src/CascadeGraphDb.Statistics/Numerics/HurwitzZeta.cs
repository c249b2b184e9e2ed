namespace CascadeGraphDb.Statistics;

/// <summary>The Hurwitz zeta function, scaled so that it cannot underflow.</summary>
internal static class HurwitzZeta
{
    /// <summary>The Bernoulli numbers B(2j), each over (2j)!.</summary>
    private static ReadOnlySpan<double> Corrections =>
    [
        1.0 / 12, -1.0 / 720, 1.0 / 30240, -1.0 / 1209600, 1.0 / 47900160, -691.0 / 1307674368000,
        1.0 / 74724249600, -3617.0 / 10670622842880000,
    ];

    /// <summary>
    /// For s > 1 and q > 0: ln(q^s zeta(s, q)), the logarithm of the sum of (1 + k/q)^-s over k from 0; and minus its
    /// derivative in s, which is the mean of ln(X/q) under the discrete power law from q.
    /// </summary>
    public static (double LogSum, double MeanLog) Scaled(double s, double q)
    {
        // Terms are added one by one until Euler and Maclaurin's formula converges. The larger s is, the later
        // that comes but the faster the terms shrink, so some 40 of them are always enough.
        double sum = 0, logSum = 0, log = 0, term = 1;
        int k = 0;
        while (q + k < s + 12)
        {
            sum += term;
            logSum += term * log;
            log = LogSpace.LogOnePlus(++k / q);
            term = Math.Exp(-s * log);
            if (term * log <= 1e-18 * logSum)
            {
                return (Math.Log(sum), logSum / sum);
            }
        }

        // The rest is term * start * series(s). Keeping start apart lets q be as large as a double.
        double start = q + k, series = (1 / (s - 1)) + (0.5 / start), slope = -1 / ((s - 1) * (s - 1));
        double rising = s / start / start, risingLogSlope = 1 / s;
        for (int j = 0; j < Corrections.Length; j++)
        {
            series += Corrections[j] * rising;
            slope += Corrections[j] * rising * risingLogSlope;
            double next = s + (2 * j) + 1;
            rising *= next / start * ((next + 1) / start);
            risingLogSlope += (1 / next) + (1 / (next + 1));
        }

        double total = (sum / start) + (term * series);
        return (Math.Log(start) + Math.Log(total), ((logSum / start) + (term * ((log * series) - slope))) / total);
    }
}
