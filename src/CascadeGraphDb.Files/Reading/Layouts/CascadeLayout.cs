using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>
/// The diffusion benchmarks' layout: a story on each line, as <c>user time,user time</c>, <c>user,time user,time</c>
/// or <c>user time user time</c>. A first user with no time is the seed.
/// </summary>
internal static class CascadeLayout
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>A headerless table this wide is far less likely than a story this long.</summary>
    private const int WiderThanTables = 24;

    private static readonly char[] Spaces = [' ', '\t'], SpacesAndCommas = [' ', '\t', ','];

    public static Shape? Find(Lines lines, bool isNamed)
    {
        string[] head = [.. lines.Head().Split(['\r', '\n'], Tidy).Where(line => line[0] != '#').Take(Sample.MostRows)];
        string[][] stories = [.. head.Select(Words)];
        bool paired = head.Mostly(IsPaired) && head.Any(line => line.Contains(',') && Words(line).Length > 3);
        bool? seeded = stories.Mostly(words => words.Length % 2 == 1) ? true
            : stories.Mostly(words => words.Length % 2 == 0) ? false
            : null;
        bool ragged = head.Mostly(line => !line.TrimEnd(',').Contains(',')) && IsRagged(stories);
        if (!(isNamed && head is not []) && !(stories.Mostly(HasTimes) && (paired || (ragged && seeded is not null))))
        {
            return null;
        }

        var columns = new ColumnMap(lines.Origin.Name, new(), ["user", "story", "time"]);
        columns.Match(FileKind.Votes);
        return new Shape(Layout.Cascades, columns, () => new Rows(Votes(lines, paired, seeded)))
        {
            Note = "Its stories have no ids, so they were numbered in order."
                + (seeded == false ? "" : " A first user with no time was put one tick before the story's first vote."),
        };
    }

    public static bool IsNumber(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && double.IsFinite(number);

    private static string[] Words(string line) => line.Split(SpacesAndCommas, Tidy);

    /// <summary>A table with a few rows too short or too long must not pass for stories of differing length.</summary>
    private static bool IsRagged(string[][] stories)
    {
        int[] counts = [.. stories.CountBy(words => words.Length).Select(length => length.Value)];
        return stories.Mostly(words => words.Length > WiderThanTables)
            || (4 * counts.Max() <= 3 * stories.Length && (counts.Length > 2 || stories[0].Length > 3));
    }

    private static bool HasTimes(string[] words) =>
        words.Where((_, index) => index > 0 && (words.Length - index) % 2 == 1).All(IsNumber);

    /// <summary>Whether commas and spaces group the words in twos, with perhaps one more at the start.</summary>
    private static bool IsPaired(string line)
    {
        return Pairs(line.Split(',', Tidy), Spaces) || Pairs(line.Split(Spaces, Tidy), [',']);

        static bool Pairs(string[] groups, char[] inside) => groups is [var first, .. var rest]
            && first.Split(inside, Tidy).Length <= 3
            && rest.All(group => group.Split(inside, Tidy).Length == 2);
    }

    private static IEnumerable<Row> Votes(Lines lines, bool paired, bool? seeded)
    {
        while (lines.Next(out ReadOnlySpan<char> span))
        {
            string line = span.Trim().ToString();
            if (line is [] or ['#', ..] || Words(line) is not [_, ..] words)
            {
                continue;
            }

            string story = lines.Origin.Numbering.Next();
            bool hasSeed = words.Length % 2 == 1;
            if (paired ? !IsPaired(line) : hasSeed != (seeded ?? hasSeed))
            {
                string fault = $"a user or a time is missing in {Say.Quote(line)}";
                yield return new Row(lines.Number, []) { Text = line, Fault = fault };
                continue;
            }

            if (hasSeed)
            {
                string first = words.Where((word, index) => index > 0 && index % 2 == 0 && IsNumber(word))
                    .MinBy(Exactly) ?? "0";
                yield return new Row(lines.Number, [words[0], story, first]) { IsUntimedSeed = words.Length > 1 };
            }

            for (int user = hasSeed ? 1 : 0; user < words.Length; user += 2)
            {
                yield return new Row(lines.Number, [words[user], story, words[user + 1]]);
            }
        }
    }

    private static decimal Exactly(string time) =>
        decimal.TryParse(time, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal exact)
            ? exact
            : decimal.MaxValue;
}

/// <summary>Gives ids to stories that have none. It runs on from file to file, so that no two get the same.</summary>
internal sealed class StoryNumbering(string prefix)
{
    private int _last;

    public string Next() => prefix + (++_last).ToString(CultureInfo.InvariantCulture);
}
