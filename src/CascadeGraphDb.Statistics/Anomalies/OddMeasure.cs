namespace CascadeGraphDb.Statistics.Inference;

/// <summary>One way in which a story or cascade can be odd.</summary>
/// <param name="High">What a high value means.</param>
/// <param name="Low">What a low value means, or null if that is not odd.</param>
/// <param name="Name">The measure's name in a reason.</param>
/// <param name="Of">Its value.</param>
/// <param name="Offset">Values are compared by the logarithm of this plus the value, or as they are if null.</param>
/// <param name="LeastDeviation">Stands in where peers hardly differ, as when nearly all are trees.</param>
internal sealed record OddMeasure(
    string High, string? Low, string Name, Func<Signature, double> Of, double? Offset, double LeastDeviation)
{
    public static OddMeasure[] All { get; } =
    [
        new("tight group", null, "core number", one => one.Core, 4, 0.08),
        new("many routes", null, "log10 of paths a member", PathsPerMember, 1, 0.2),
        new("grew as a community", null, "share of rising steps", one => one.Growth.Community ?? 0, null, 0.2),
        new("grew as a chain", null, "share of falling steps", one => one.Growth.Chaining ?? 0, null, 0.2),
        new("deep", null, "diameter", one => one.Diameter, 0, 0.5),
        new("one hub", null, "spread", one => one.Spread, 0, 1),
        new("many fan votes", null, "share of fan votes", one => 1 - one.SeedShare, null, 0.15),
        new("slow", "fast", "seconds a step", one => one.Lifetime / one.Diameter, 1, 1) { Grows = false },
    ];

    /// <summary>Whether its usual value changes with size.</summary>
    public bool Grows { get; private init; } = true;

    public double Scaled(Signature one) => Offset is { } offset ? Math.Log(offset + Of(one)) : Of(one);

    public double Unscaled(double scaled) => Math.Max(0, Offset is { } offset ? Math.Exp(scaled) - offset : scaled);

    private static double PathsPerMember(Signature one) => Math.Max(0, one.Log10Paths - Math.Log10(one.Size));
}
