namespace CascadeGraphDb.Files;

/// <summary>Weng, Menczer and Ahn's timelines: a story on each line, as <c>tag time,user time,user</c>.</summary>
internal sealed class TimelinesLayout : ILayout
{
    public Layout Name => Layout.Timelines;

    public bool Holds(FileKind kind) => kind == FileKind.Votes;

    public Shape? Find(Probe probe)
    {
        // Here a line that starts with # is a story, so the usual head will not do.
        string[][] stories =
        [
            .. (probe.Text?.Head() ?? "").Split(['\r', '\n'], Cells.Tidy).Where(line => !IsComment(line))
                .Take(Sample.MostRows).Select(Cells.Words),
        ];
        bool fits = probe.Named == Name
            ? stories.Any(IsStory)
            : probe.Guesses && stories.Majority(IsStory) && HasTimesFirst([.. stories.Where(IsStory)]);
        return fits ? Shape.Of(Name, probe, Votes(probe.Text!), Role.User, Role.Story, Role.Time) : null;
    }

    private static bool IsComment(string line) => line is ['#'] or ['#', ' ' or '\t', ..];

    private static bool IsPair(string word) => word.Split(',') is [var time, not ""] && Cells.IsNumber(time);

    private static bool IsStory(string[] words) =>
        words is [var tag, _, ..] && !tag.Contains(',') && words.Skip(1).All(IsPair);

    /// <summary>The cascades layout looks the same, with a seed for the tag and each user before the time.</summary>
    private static bool HasTimesFirst(string[][] stories)
    {
        string[][][] pairs = [.. stories.Select(words => words[1..].Select(pair => pair.Split(',')).ToArray())];
        if (!All(1).Majority(Cells.IsNumber))
        {
            return true;
        }

        var (left, right) = (All(0).Mostly(TimeHints.IsCalendar), All(1).Mostly(TimeHints.IsCalendar));
        return left != right ? left
            : Falls(0) != Falls(1) ? Falls(0) < Falls(1) && (left || IsTagged())
            : IsTagged();

        string[] All(int side) => [.. pairs.SelectMany(story => story.Select(pair => pair[side]))];

        int Falls(int side) => pairs.Sum(story => story.Zip(story.Skip(1))
            .Count(next => Cells.Number(next.Second[side]) < Cells.Number(next.First[side])));

        bool IsTagged() => stories.Majority(words => !Cells.IsNumber(words[0]));
    }

    private static IEnumerable<Row> Votes(Lines lines)
    {
        while (lines.Next(out ReadOnlySpan<char> text))
        {
            string line = text.Trim().ToString();
            if (IsComment(line) || Cells.Words(line) is not [var tag, .. var votes])
            {
                continue;
            }

            if ((IsPair(tag) ? tag : Array.Find(votes, vote => !IsPair(vote))) is { } broken)
            {
                yield return Row.Bad(lines.Number, line, $"a tag, a time or a user is missing at {Say.Quote(broken)}");
                continue;
            }

            foreach (string[] pair in votes.Select(vote => vote.Split(',')))
            {
                yield return new Row(lines.Number, [pair[1], tag, pair[0]]);
            }
        }
    }
}
