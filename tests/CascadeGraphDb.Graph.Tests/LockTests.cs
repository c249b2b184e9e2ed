using System.Text.RegularExpressions;

namespace CascadeGraphDb.Graph.Tests;

/// <summary>
/// On Neo4j reads take no locks, so a statement that checks and then writes must lock first. The embedded engine runs
/// one statement at a time and cannot show a missing lock, so the statements are read here. One whose check may be
/// out of date says why, in a comment that starts with "Needs no lock:".
/// </summary>
public partial class LockTests
{
    private static readonly (string Name, string[] Lines)[] Statements =
    [
        .. Statement.NamesUnder("s").Select(name => Statement.Load(name, new()))
            .Where(statement => !statement.ReadOnly)
            .Select(statement => (statement.Name, statement.Text.Split('\n'))),
    ];

    [Fact]
    public void Each_guard_is_read_after_its_lock() =>
        AssertNone(Statements.SelectMany(file => Faults(file.Lines).Select(fault => $"{file.Name}: {fault}")));

    [Fact]
    public void No_lock_could_be_removed_unnoticed()
    {
        var locks = Statements.SelectMany(file => file.Lines.Index()
            .Where(line => line.Item.Contains(".cascadeLock = true", StringComparison.Ordinal))
            .Select(line => (file.Name, file.Lines, line.Index))).ToList();

        var unnoticed =
            from taken in locks
            from removed in new int[][] { [taken.Index], [taken.Index + 1], [taken.Index, taken.Index + 1] }
            where !Faults([.. taken.Lines.Where((_, line) => !removed.Contains(line))]).Any()
            select $"{taken.Name}:{taken.Index + 1} guards nothing that this test knows of";

        Assert.NotEmpty(locks);
        AssertNone(unnoticed);
    }

    private static void AssertNone(IEnumerable<string> faults) =>
        Assert.False(faults.Any(), string.Join('\n', faults));

    private static IEnumerable<string> Faults(string[] lines)
    {
        bool isExcused = lines.Any(line => line.Contains("Needs no lock:", StringComparison.Ordinal));
        var text = string.Join('\n', lines.Select(line => line.Split("//")[0].Trim()));
        var (taken, released) = (Locks("SET"), Locks("REMOVE"));
        if (!taken.SequenceEqual(released))
        {
            yield return "cascadeLock is not set and removed on the same nodes";
        }

        foreach (var (node, read, at) in isExcused ? [] : Guards(text))
        {
            // Any SET on a node locks it.
            if (!Regex.IsMatch(text[..(text.LastIndexOf('\n', at) + 1)], $@"(?m)^SET (.*, )?{node}\.\w+ = "))
            {
                yield return $"{read} is read before {node} is locked";
            }
        }

        List<string> Locks(string clause) =>
        [
            .. Regex.Matches(text, $"(?m)^{clause} .*")
                .SelectMany(line => Regex.Matches(line.Value, @"\w+(?=\.cascadeLock)")).Select(node => node.Value),
        ];
    }

    /// <summary>What is read to decide on a later write, and the node whose lock keeps it from changing.</summary>
    private static IEnumerable<(string Node, string Read, int At)> Guards(string text)
    {
        foreach (Match condition in Condition().Matches(text))
        {
            var rest = text[(text.LastIndexOf('\n', condition.Index) + 1)..];
            foreach (Match read in ChangingValue().Matches(condition.Value))
            {
                var variable = read.Groups["variable"].Value;
                bool decidesAWrite = read.Groups["count"].Success || variable == "state"
                    ? Regex.IsMatch(rest, "(?m)^(SET|REMOVE|CREATE|DELETE|DETACH) ")
                    : Regex.IsMatch(rest, $@"(?m)^(SET|REMOVE|DELETE|DETACH DELETE) (.*, )?{variable}\b");
                if (decidesAWrite)
                {
                    var node = variable switch { "vote" => "story", "link" => "fan", _ => variable };
                    yield return (node, read.Value, condition.Index + read.Index);
                }
            }
        }

        // A lease that does not exist yet has no lock of its own.
        if (text.Contains("CREATE (:CascadeLease", StringComparison.Ordinal))
        {
            yield return ("info", "the list of leases", text.IndexOf(":CascadeLease", StringComparison.Ordinal));
        }
    }

    [GeneratedRegex(
        @"^WHERE .*?(?=^(SET|REMOVE|CREATE|MERGE|DELETE|DETACH|CALL|WITH|UNWIND|MATCH|RETURN|\})|\z)"
        + @"|\bCASE\b.*?\bEND\b|\[\w+ IN [^\n]*? WHERE|COUNT \{.*?\}",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Condition();

    [GeneratedRegex(
        @"(?<count>COUNT \{ \()(?<variable>\w+)|(?<variable>\w+)\.(?!(id|\w+Id|storyKey|shards?|order)\b)\w+")]
    private static partial Regex ChangingValue();
}
