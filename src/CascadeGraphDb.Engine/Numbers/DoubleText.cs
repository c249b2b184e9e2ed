using System.Globalization;

namespace CascadeGraphDb.Engine;

/// <summary>Spells doubles so that they read back the same.</summary>
public static class DoubleText
{
    /// <summary>The most bytes that a double takes.</summary>
    public const int MostBytes = 32;

    /// <summary>Writes the framework's shortest digits in UTF-8, and returns the number of bytes used.</summary>
    public static int Write(double value, Span<byte> into)
    {
        value.TryFormat(into, out int length, default, CultureInfo.InvariantCulture);

        // The framework's digits for a few powers of two, such as 2^-25, read back as the double below.
        if (length > 15 && double.IsPow2(Math.Abs(value))
            && double.Parse(into[..length], CultureInfo.InvariantCulture) != value)
        {
            value.TryFormat(into, out length, "G17", CultureInfo.InvariantCulture);
        }

        return length;
    }
}
