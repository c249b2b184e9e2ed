namespace CascadeGraphDb.Statistics;

/// <summary>A distribution of positive numbers, from one of the five families.</summary>
public abstract class Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>Its parameters, in the family's order.</summary>
    internal abstract (string Name, double Value)[] Parameters { get; }

    /// <summary>The natural logarithm of the density at a value.</summary>
    public abstract double LogDensity(double x);

    /// <summary>The chance of a value of at most <paramref name="x"/>.</summary>
    public double Cdf(double x) => Math.Exp(LogCdf(x));

    /// <summary>The chance of a value above <paramref name="x"/>, with full precision far into the tail.</summary>
    public double Survival(double x) => Math.Exp(LogSurvival(x));

    /// <summary>Draws a value at random.</summary>
    public abstract double Draw(Random random);

    internal abstract double LogSurvival(double x);

    internal virtual double LogCdf(double x) => LogSpace.Complement(LogSurvival(x));

    /// <summary>The logarithm of the chance of a value that rounds to this whole number.</summary>
    internal virtual double LogMass(double whole)
    {
        double outer = LogSurvival(whole - 0.5), inner;

        // The difference is taken in whichever tail keeps its digits.
        (outer, inner) = outer < -0.01 ? (outer, LogSurvival(whole + 0.5)) : (LogCdf(whole + 0.5), LogCdf(whole - 0.5));

        // Where the two all but cancel, the density is the more exact.
        return outer - inner < 1e-5 ? LogDensity(whole) : LogSpace.Subtract(outer, inner);
    }

    internal double LogLikelihood(double x, bool discrete) => discrete ? LogMass(x) : LogDensity(x);

    /// <summary>A draw from the exponential distribution with mean 1.</summary>
    private protected static double Exponential(Random random) => -Math.Log(1 - random.NextDouble());
}
