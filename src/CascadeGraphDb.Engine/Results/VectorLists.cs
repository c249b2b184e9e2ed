namespace CascadeGraphDb.Engine;

/// <summary>
/// The three parallel lists that hold a phi vector on a node or a line. A list cannot hold a null, so where one
/// component is out of a double's range, lists of logarithms stand in for both lists of values.
/// </summary>
public sealed class VectorLists
{
    /// <summary>The name of the list of seeds.</summary>
    public const string Seeds = "phiSeeds";

    private VectorLists(string phi, string lengths) => (Phi, Lengths) = (phi, lengths);

    /// <summary>The lists of the values themselves.</summary>
    public static VectorLists Plain { get; } = new("phiValues", "lengthValues");

    /// <summary>The lists of their logarithms to base 10.</summary>
    public static VectorLists Logarithmic { get; } = new("log10PhiValues", "log10LengthValues");

    /// <summary>All five names, of which a vector uses three.</summary>
    public static IReadOnlyList<string> Names { get; } =
        [Seeds, Plain.Phi, Plain.Lengths, Logarithmic.Phi, Logarithmic.Lengths];

    /// <summary>The name of the list of C's entries.</summary>
    public string Phi { get; }

    /// <summary>The name of the list of L's entries.</summary>
    public string Lengths { get; }

    /// <summary>The lists that can hold this vector.</summary>
    public static VectorLists For(PhiVector vector) => vector.FitsDoubles() ? Plain : Logarithmic;

    /// <summary>The number that stands for a value in these lists.</summary>
    public double NumberOf(WideDouble value) => (this == Plain ? value.Value : value.Log10)!.Value;

    /// <summary>The value that a number in these lists stands for.</summary>
    public WideDouble ValueOf(double number) => this == Plain ? number : WideDouble.FromLog10(number);
}
