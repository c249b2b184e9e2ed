using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Looks in a network for signs that its files do not belong together, or were damaged on the way.</summary>
internal static class NetworkWarnings
{
    private const double NearZero = 0.02;

    private static readonly string[] Placeholders =
    [
        "deleted", "removed", "deleted user", "unknown", "anonymous", "undefined", "missing", "blank", "null", "nil",
        "none", "na", "n/a",
    ];

    public static List<string> For(Network network, InputFiles files)
    {
        List<string> warnings = [];
        NetworkCounts counts = network.Counts;
        if (files.Fans.Count > 0 && counts.VotersInFanGraph < NearZero * counts.Voters)
        {
            string linked = counts.Users > counts.Voters
                ? $", and a linked user is {Say.Quote(network.UserIds[^1])}"
                : "";
            warnings.Add(
                $"Only {Say.Number(counts.VotersInFanGraph)} of {Say.Count(counts.Voters, "voter")} are in the fan "
                + $"graph. Do the files use the same ids? A voter is {Say.Quote(network.UserIds[0])}{linked}.");
        }

        Add(warnings, network.UserIds, "user");
        Add(warnings, network.StoryIds, "story");
        return warnings;
    }

    public static void Add(List<string> warnings, IReadOnlyList<string> ids, string kind)
    {
        List<string> seen = [];
        for (int index = 0; index < ids.Count; index++)
        {
            if (Damage(ids[index], mayBeList: kind != "story") is { } damage && !seen.Contains(damage))
            {
                seen.Add(damage);
                warnings.Add($"The {kind} id {Say.Quote(ids[index])} {damage}. It was kept as it is.");
            }
        }
    }

    private static bool IsPlaceholder(string id) => id is "-" or "?" or "--"
        || Array.Exists(Placeholders, known => Is(id, known));

    private static bool Is(string id, string word) =>
        id.AsSpan().Trim("[]()<>").Equals(word, StringComparison.OrdinalIgnoreCase);

    private static string? Damage(string id, bool mayBeList) => id switch
    {
        _ when Cells.IsDigits(id) => null,
        [>= '1' and <= '9', .., 'E' or 'e', '+', >= '0' and <= '9', >= '0' and <= '9'] =>
            "looks damaged by a spreadsheet, which rounds long numbers and so merges ids",
        [.., '.', '0'] when Cells.IsDigits(id[..^2]) => "looks like a whole number that was saved as a decimal",
        _ when NumberColumn.IsError(id) => "looks like a spreadsheet's error value",
        _ when NumberColumn.IsBlank(id) => "looks like a missing value",
        [not (>= '0' and <= '9'), ..] and { Length: <= 20 } when IsPlaceholder(id) =>
            "looks like a placeholder, which makes one of all those that it stands for",
        _ when mayBeList && id.AsSpan().ContainsAny(',', ';', '|') =>
            "looks like a list, whose members ReadOptions.ListSeparator would part",
        _ when id.AsSpan().ContainsAny('\r', '\n') => "has a line break in it, as when a stray quote joins rows",
        _ when id.AsSpan().ContainsAnyInRange('\u0300', '\u036F') =>
            "has an accent apart from its letter, and so will not match the same id with the two joined",
        _ => null,
    };
}
