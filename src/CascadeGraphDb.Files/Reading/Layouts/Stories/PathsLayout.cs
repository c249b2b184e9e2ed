using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>
/// The retweet paths of DeepHawkes, CasCN and CasFlow. A line has a story's id, first user, Unix time and count, and
/// then <c>a:0 a/b:10 a/b/c:20</c>: each path's last user voted that many seconds later, after the one before.
/// </summary>
internal sealed class PathsLayout : ILayout
{
    public Layout Name => Layout.Paths;

    public bool Holds(FileKind kind) => kind == FileKind.Votes;

    public Shape? Find(Probe probe) => probe.LinesFit(IsStory)
        ? Shape.Of(Name, probe, Votes(probe.Text!), Role.User, Role.Story, Role.Time, Role.Parent)
        : null;

    private static bool IsStory(string line) => Cells.Words(line) is [_, var first, var start, var count, var path, ..]
        && Cells.IsNumber(start) && Cells.IsDigits(count) && Split(path) is ([var root, ..], _) && root == first;

    private static (string[] Users, decimal Seconds)? Split(string path) =>
        path.LastIndexOf(':') is > 0 and var colon && Cells.Exact(path[(colon + 1)..]) is { } seconds
            ? (path[..colon].Split('/'), seconds)
            : null;

    private static IEnumerable<Row> Votes(Lines lines)
    {
        foreach (string line in lines.Filled())
        {
            if (Cells.Words(line) is not [var story, var first, var time, var count, .. var paths]
                || Cells.Exact(time) is not { } start || !Cells.IsDigits(count))
            {
                yield return Row.Bad(
                    lines.Number, line, $"{Say.Quote(line)} does not start with a story, a user, a time and a count");
                continue;
            }

            var votes = paths.Select(Split).ToList();
            if (votes.IndexOf(null) is >= 0 and var bad)
            {
                yield return Row.Bad(lines.Number, line, $"{Say.Quote(paths[bad])} is not a path such as a/b:10");
                continue;
            }

            if (!votes.Exists(vote => vote!.Value.Users is [var only] && only == first))
            {
                votes.Add(([first], 0));
            }

            foreach (var (users, seconds) in votes.Select(vote => vote!.Value))
            {
                string at = (start + seconds).ToString(CultureInfo.InvariantCulture);
                yield return new Row(lines.Number, [users[^1], story, at, users is [.., var parent, _] ? parent : ""]);
            }
        }
    }
}
