namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Two bins to each doubling of a delay in ticks. They start at 1, 2, 3, 4, 6, 8, 12, 16 and so on.</summary>
internal static class DelayBins
{
    public const int Count = 122;

    /// <summary>The first bin also takes a delay of 0.</summary>
    public static int Of(long delay)
    {
        int shift = Math.Max(0, (int)long.Log2(delay) - 1);
        return Math.Max(0, (2 * shift) + (int)(delay >> shift) - 1);
    }

    public static long Width(int bin) => 1L << (Math.Max(0, bin - 1) / 2);

    /// <summary>How many of a bin's ticks lie within a wait.</summary>
    public static double Covered(int bin, double wait) =>
        Math.Clamp(wait + 1 - (bin == 0 ? 1 : (3 - (bin % 2)) * Width(bin)), 0, Width(bin));
}
