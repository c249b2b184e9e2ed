namespace CascadeGraphDb.Reports;

/// <summary>
/// Okabe and Ito's colours, which stay apart for colour-blind readers. Shapes and dashes repeat their meaning.
/// </summary>
internal static class Ink
{
    public const string Text = "#222222";
    public const string Grey = "#767676";
    public const string Silver = "#B4BAC2";
    public const string Faint = "#CFD4DA";
    public const string Grid = "#ECEEF1";
    public const string Red = "#D7191C";
    public const string Blue = "#0072B2";
    public const string Navy = "#003F66";
    public const string Sky = "#56B4E9";
    public const string Orange = "#E69F00";
    public const string Green = "#009E73";
    public const string Purple = "#CC79A7";
    public const string Vermilion = "#D55E00";
}
