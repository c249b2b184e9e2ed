namespace CascadeGraphDb.Engine;

/// <summary>What crossing an edge multiplies by, in each arithmetic that the recurrence runs in.</summary>
/// <param name="Alpha">The rate itself.</param>
/// <param name="Variable">The point at which this alpha, as a variable of the polynomials, is evaluated.</param>
/// <param name="TierFactor">The same, or under <see cref="TierRule.Literal"/> the rate's exact value.</param>
internal readonly record struct Transmission(double Alpha, ulong Variable, ulong TierFactor)
{
    /// <summary>An arrival's two keys, one edge further on.</summary>
    public (ulong VectorKey, ulong TierKey) Cross((ulong VectorKey, ulong TierKey) keys) =>
        (Modular.Multiply(keys.VectorKey, Variable), Modular.Multiply(keys.TierKey, TierFactor));
}

/// <summary>Gives each distinct alpha its <see cref="Transmission"/>. It serves one thread.</summary>
internal sealed class Transmissions
{
    private const int MostRemembered = 100_000;
    private readonly TierRule _rule;
    private readonly Dictionary<double, Transmission> _known = [];

    public Transmissions(CascadeOptions options)
    {
        (_rule, ParentRule) = (options.Tiers, options.ParentRule);
        Default = Create(options.Alpha);
    }

    public Transmission Default { get; }

    public ParentRule ParentRule { get; }

    public Transmission Of(double alpha)
    {
        if (!_known.TryGetValue(alpha, out Transmission transmission))
        {
            if (_known.Count == MostRemembered)
            {
                _known.Clear();
            }

            _known[alpha] = transmission = Create(alpha);
        }

        return transmission;
    }

    private Transmission Create(double alpha)
    {
        ulong variable = Modular.Point(BitConverter.DoubleToUInt64Bits(alpha));
        return new(alpha, variable, _rule == TierRule.Literal ? Modular.Literal(alpha) : variable);
    }
}
