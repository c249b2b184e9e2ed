namespace CascadeGraphDb.Files;

/// <summary>
/// The diffusion benchmarks' layout: a story on each line, as <c>user time,user time</c>, <c>user,time user,time</c>
/// or <c>user time user time</c>. A first user with no time is the seed. The first lines settle which mark parts the
/// pairs, and whether there are seeds: a line with a value missing could otherwise pass for one of another style.
/// </summary>
internal sealed class CascadeLayout : ILayout
{
    /// <summary>A headerless table this wide is far less likely than a story this long.</summary>
    private const int WiderThanTables = 24;

    private static readonly char[] Spaces = [' ', '\t'], Commas = [','], Both = [' ', '\t', ','];

    public Layout Name => Layout.Cascades;

    public bool Holds(FileKind kind) => kind == FileKind.Votes;

    public Shape? Find(Probe probe)
    {
        string[] head = probe.Head;
        if (head is [] || !(probe.Guesses || probe.Named == Name))
        {
            return null;
        }

        string[][] stories = [.. head.Select(Words)];
        char[]? between = !head.Any(line => line.Contains(',') && Words(line).Length > 3) ? null
            : new[] { Commas, Spaces }.Where(marks => 2 * head.Count(line => IsPaired(line, marks)) >= head.Length)
                .MaxBy(marks => head.Where(line => IsPaired(line, marks)).Sum(line => Weight(line, marks)));
        bool? seeded = IsUsual(words => words.Length % 2 == 1) ? true
            : IsUsual(words => words.Length % 2 == 0) ? false
            : null;
        bool ragged = head.Mostly(line => !line.TrimEnd(',').Contains(',')) && IsRagged(stories);
        if (probe.Guesses && !(IsUsual(HasTimes) && (between is not null || (ragged && seeded is not null))))
        {
            return null;
        }

        bool isCalendar = stories.Majority(words => words is [.., var last] && TimeHints.IsCalendar(last));
        IEnumerable<Row> votes = Votes(probe.Text!, between, seeded, isCalendar);
        return Shape.Of(Name, probe, votes, Role.User, Role.Story, Role.Time) with
        {
            Note = "Its stories have no ids, so they were numbered in order."
                + (seeded == false ? "" : " A first user with no time was put one tick before the story's first vote."),
        };

        // In a short file, one bad line is more than a tenth.
        bool IsUsual(Func<string[], bool> fits) =>
            stories.Mostly(fits) || (stories.Length > 2 && stories.Count(fits) == stories.Length - 1);
    }

    private static string[] Words(string line) => line.Split(Both, Cells.Tidy);

    /// <summary>A table with a few rows too short or too long must not pass for stories of differing length.</summary>
    private static bool IsRagged(string[][] stories)
    {
        int[] counts = [.. stories.CountBy(words => words.Length).Select(length => length.Value)];
        return stories.Mostly(words => words.Length > WiderThanTables)
            || (4 * counts.Max() <= 3 * stories.Length && (counts.Length > 2 || stories[0].Length > 3));
    }

    /// <summary>Every other word, counted from the last.</summary>
    private static IEnumerable<string> Times(string[] words) =>
        words.Where((_, index) => index > 0 && (words.Length - index) % 2 == 1);

    private static bool HasTimes(string[] words) => Times(words).All(Cells.IsNumber);

    /// <summary>Whether these marks group the words in twos, with perhaps one more at the start.</summary>
    private static bool IsPaired(string line, char[] between) =>
        line.Split(between, Cells.Tidy) is [var first, .. var rest]
        && Words(first).Length <= 3 && rest.All(group => Words(group).Length == 2);

    /// <summary>A line that has lost its last value is in pairs by the other marks, after one word alone.</summary>
    private static int Weight(string line, char[] between) =>
        Math.Min(2, Words(line.Split(between, Cells.Tidy)[0]).Length);

    /// <summary>Between two lost values the count is right again, but users and times have changed places.</summary>
    private static bool IsSwapped(string[] words) =>
        !Times(words).All(TimeHints.IsCalendar) && Times(words[..^1]).Any(TimeHints.IsCalendar);

    private static IEnumerable<Row> Votes(Lines lines, char[]? between, bool? seeded, bool isCalendar)
    {
        foreach (string line in lines.Filled())
        {
            if (Words(line) is not [_, ..] words)
            {
                continue;
            }

            string story = lines.Origin.Numbering.Next();
            bool hasSeed = words.Length % 2 == 1;
            if (hasSeed != (seeded ?? hasSeed) || (between is not null && !IsPaired(line, between))
                || (isCalendar && IsSwapped(words)))
            {
                yield return Row.Bad(lines.Number, line, $"a user or a time is missing in {Say.Quote(line)}");
                continue;
            }

            if (hasSeed)
            {
                string first =
                    Times(words).Where(Cells.IsNumber).MinBy(time => Cells.Exact(time) ?? decimal.MaxValue) ?? "0";
                yield return new Row(lines.Number, [words[0], story, first]) { IsUntimedSeed = words.Length > 1 };
            }

            for (int user = hasSeed ? 1 : 0; user < words.Length; user += 2)
            {
                yield return new Row(lines.Number, [words[user], story, words[user + 1]]);
            }
        }
    }
}
