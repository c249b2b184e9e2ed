using static System.FormattableString;

namespace CascadeGraphDb.Reports;

/// <summary>A tick. One with no text is a minor one.</summary>
internal sealed record Mark(double At, string Text = "", string Power = "");

/// <summary>An axis: its range and ticks. A log axis holds logarithms, so it reaches far beyond a double.</summary>
internal sealed record Scale(double Low, double High, IReadOnlyList<Mark> Marks)
{
    public IEnumerable<Mark> Labelled => Marks.Where(mark => mark.Text.Length > 0);

    /// <summary>An axis for values in this range, with at most about so many labels.</summary>
    public static Scale Linear(double low, double high, int labels, bool whole = false)
    {
        double span = high > low ? high - low : 1, step = RoundStep(Math.Max(whole ? 1 : 0, span / labels));
        return Within(low - (span * 0.03), low + (span * 1.03), Multiples(low, low + (span * 1.03), step)
            .Select(at => new Mark(at, Invariant($"{at:#,0.########}"))));
    }

    /// <summary>An axis for logarithms to base 10 in this range, with at most about so many labels.</summary>
    public static Scale Log(double low, double high, int labels)
    {
        double margin = Math.Max((high - low) * 0.06, (0.5 - (high - low)) / 2);
        (low, high) = (low - margin, high + margin);
        double span = high - low, step = RoundStep(Math.Max(1, span / labels));
        bool plain = low > -4 && high < 5;
        int[] digits = step == 1 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
        return Within(low, high,
            from power in Multiples(Math.Floor(low), high, step)
            from digit in digits
            select Tick((long)power, digit, digit switch
            {
                1 => true,
                2 or 5 => span * 2.5 <= labels,
                3 or 4 or 7 => span * 7 <= labels,
                _ => false,
            }));

        Mark Tick(long power, int digit, bool named) => (power + Math.Log10(digit), named, plain || power == 0) switch
        {
            (var at, false, _) => new(at),
            (var at, _, true) => new(at, Invariant($"{digit * Math.Pow(10, power):#,0.####}")),
            (var at, _, _) =>
                new(at, digit == 1 ? "10" : Invariant($"{digit}×10"), Invariant($"{power}").Replace('-', '−')),
        };
    }

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double Share(double at) => (at - Low) / (High - Low);

    private static Scale Within(double low, double high, IEnumerable<Mark> marks) =>
        new(low, high, [.. marks.Where(mark => mark.At >= low && mark.At <= high)]);

    /// <summary>The smallest of 1, 2, 5, 10 and so on, times a power of ten, that is no less than this.</summary>
    private static double RoundStep(double least)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return unit * (least / unit) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    private static IEnumerable<double> Multiples(double low, double high, double step)
    {
        for (long multiple = (long)Math.Ceiling(low / step); multiple * step <= high; multiple++)
        {
            yield return multiple * step;
        }
    }
}
