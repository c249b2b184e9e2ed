using System.Globalization;
using System.Text.RegularExpressions;

namespace CascadeGraphDb.Files;

/// <summary>
/// The rumour trees of Twitter15 and Twitter16. A file is a story, and is named by its id. Each line is a parent and
/// a vote, <c>['user', 'post', 'minutes']->['user', 'post', 'minutes']</c>, and the first parent is ROOT.
/// </summary>
internal sealed partial class TreesLayout : ILayout
{
    private const string Node = @"\[\s*u?['""](?<user>[^'""]*)['""]\s*,\s*u?['""](?<post>[^'""]*)['""]\s*,"
        + @"\s*u?['""]?(?<minutes>[^'""\]]*)['""]?\s*\]";

    public Layout Name => Layout.Trees;

    public bool Holds(FileKind kind) => kind == FileKind.Votes;

    public Shape? Find(Probe probe) => probe.LinesFit(line => line[0] == '[' && Edge().IsMatch(line))
        ? Shape.Of(Name, probe, Votes(probe.Part), Role.User, Role.Story, Role.Time, Role.Parent) with
        {
            Unit = TimeUnit.Seconds,
            Note = "A tree's minutes count from its first post, which is put at the start of 1970.",
        }
        : null;

    [GeneratedRegex($@"^{Node}\s*->\s*{Node}$")]
    private static partial Regex Edge();

    private static IEnumerable<Row> Votes(Part part)
    {
        // Trees that come through a pipe have no file names, and each goes by the post under its ROOT.
        bool isPiped = part.Name == Unpacker.NameOf(InputFiles.StandardInput);
        string story = part.Stem;
        foreach (string line in part.Lines!.Filled())
        {
            GroupCollection edge = Edge().Match(line).Groups;
            if (edge["user"].Captures is not [{ Value: var parent }, { Value: var user }]
                || Cells.Exact(edge["minutes"].Value) is not { } minutes)
            {
                string fault = $"{Say.Quote(line)} is not two of ['user', 'post', 'minutes'] and an arrow";
                yield return Row.Bad(part.Lines.Number, line, fault);
                continue;
            }

            story = isPiped && parent == "ROOT" ? edge["post"].Value : story;
            string seconds = (60 * minutes).ToString(CultureInfo.InvariantCulture);
            yield return new Row(part.Lines.Number, [user, story, seconds, parent == "ROOT" ? "" : parent]);
        }
    }
}
