using ScottPlot;

namespace CascadeGraphDb.Reports;

/// <summary>
/// Okabe and Ito's colours, which stay apart for colour-blind readers. Shapes and dashes repeat their meaning.
/// </summary>
internal static class Ink
{
    public static readonly Color Text = Color.FromHex("#222222");
    public static readonly Color Grey = Color.FromHex("#767676");
    public static readonly Color Silver = Color.FromHex("#B4BAC2");
    public static readonly Color Faint = Color.FromHex("#CFD4DA");
    public static readonly Color Grid = Color.FromHex("#ECEEF1");
    public static readonly Color Red = Color.FromHex("#D7191C");
    public static readonly Color Blue = Color.FromHex("#0072B2");
    public static readonly Color Sky = Color.FromHex("#56B4E9");
    public static readonly Color Orange = Color.FromHex("#E69F00");
    public static readonly Color Green = Color.FromHex("#009E73");
    public static readonly Color Purple = Color.FromHex("#CC79A7");
    public static readonly Color Vermilion = Color.FromHex("#D55E00");
}
