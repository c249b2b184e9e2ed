namespace CascadeGraphDb.Statistics;

/// <summary>The five families of distributions in the paper.</summary>
public enum Family
{
    /// <summary>The lognormal: <c>mu</c> and <c>sigma</c>.</summary>
    Lognormal,

    /// <summary>The three-parameter Weibull: <c>shape</c>, <c>scale</c> and <c>location</c>.</summary>
    Weibull,

    /// <summary>
    /// Two Weibulls mixed: <c>weight</c>, <c>shape1</c>, <c>scale1</c>, <c>shape2</c> and <c>scale2</c>.
    /// </summary>
    MixedWeibull,

    /// <summary>A power law in the tail: <c>xmin</c> and <c>alpha</c>.</summary>
    PowerLaw,

    /// <summary>The double Pareto lognormal: <c>alpha</c>, <c>beta</c>, <c>mu</c> and <c>sigma</c>.</summary>
    DoubleParetoLognormal,
}

/// <summary>The names that people read.</summary>
public static class StudyNames
{
    /// <summary>A family's name, as it stands within a sentence.</summary>
    public static string Label(this Family family) => family switch
    {
        Family.Lognormal => "lognormal",
        Family.Weibull => "Weibull",
        Family.MixedWeibull => "mixed Weibull",
        Family.PowerLaw => "power law",
        _ => "double Pareto lognormal",
    };

    /// <summary>A property's name, as it stands at the head of a table or on an axis.</summary>
    public static string Label(this CascadeProperty property) => property switch
    {
        CascadeProperty.Cascades => "Cascades per story",
        CascadeProperty.Size => "Cascade size",
        CascadeProperty.Spread => "Spread",
        CascadeProperty.Diameter => "Diameter",
        CascadeProperty.AvgPathLength => "Average path length",
        _ => "Log10 of the number of paths",
    };
}
