using System.Text.Json.Nodes;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Cli;

/// <summary>Tells what was read, what was dropped and what looks odd.</summary>
internal static class ReadingReport
{
    public static void Say(Terminal terminal, FileReport file)
    {
        string rows = file.Kind switch
        {
            FileKind.Votes => Words.Count(file.Rows, "vote"),
            FileKind.Fans => Words.Count(file.Rows, "link"),
            FileKind.Stories => Words.Count(file.Rows, "story", "stories"),
            FileKind.Weights => Words.Count(file.Rows, "weight"),
            _ => Words.Count(file.Rows, "row"),
        };
        string layout = file.Layout == Layout.Table ? "" : $", in the {NameOf(file.Layout)} layout";
        string encoding = file.Encoding is null or "UTF-8" ? "" : $", as {file.Encoding}";
        string times = file.Times is null ? "" : $", with times in {file.Times}";
        List<string> sentences = [$"Read {rows} from {SourceOf(file)}{layout}{encoding}{times}."];
        if (file.Direction is not null)
        {
            sentences.Add(file.Direction);
        }
        else if (file.Layout == Layout.Table && string.Join(' ', file.Roles) != string.Join(' ', file.Columns))
        {
            sentences.Add($"Columns: {Columns(file)}.");
        }

        sentences.AddRange(file.Notes);
        terminal.Say(string.Join(' ', sentences));
        foreach (string warning in file.Warnings)
        {
            terminal.Say($"warning: {file.Source}: {warning}");
        }
    }

    public static void Say(Terminal terminal, NetworkInput input)
    {
        NetworkCounts counts = input.Network.Counts;
        long reversed = 0;
        bool hasLinks = false;
        foreach (FileReport file in input.Files)
        {
            (reversed, hasLinks) = (reversed + file.ReverseLinksAdded, hasLinks || file.Kind == FileKind.Fans);
        }

        terminal.Say(
            (reversed > 0 ? $"Added {Words.Count(reversed, "reverse link")}. " : "")
            + $"Dropped {Words.Count(counts.RepeatVotes, "repeated vote")}, "
            + $"{Words.Count(counts.RepeatLinks, "repeated link")} and {Words.Count(counts.SelfLinks, "self-link")}."
            + (hasLinks && counts.Voters > 0
                ? $" The fan graph has {Words.Share(counts.VotersInFanGraph, counts.Voters)} of the "
                    + $"{Words.Count(counts.Voters, "voter")}."
                : ""));
        foreach (string warning in input.Warnings)
        {
            terminal.Say($"warning: {warning}");
        }
    }

    public static string SourceOf(FileReport file) =>
        file.Files > 1 ? $"{Words.Count(file.Files, "file")} in {file.Source}" : file.Source;

    public static string NameOf(Layout layout) => layout.ToString().ToLowerInvariant();

    /// <summary>Spelled as --columns takes them.</summary>
    public static string Columns(FileReport file) =>
        string.Join(", ", file.Roles.Zip(file.Columns, (role, column) => $"{role}={column}"));

    public static JsonObject ToJson(NetworkInput input)
    {
        NetworkCounts counts = input.Network.Counts;
        return new JsonObject
        {
            ["users"] = counts.Users,
            ["stories"] = counts.Stories,
            ["votes"] = counts.Votes,
            ["links"] = counts.Links,
            ["rowsRead"] = input.Files.Sum(file => file.Rows),
            ["badRows"] = input.Files.Sum(file => file.BadRows),
            ["repeatVotes"] = counts.RepeatVotes,
            ["repeatLinks"] = counts.RepeatLinks,
            ["selfLinks"] = counts.SelfLinks,
            ["reverseLinksAdded"] = input.Files.Sum(file => file.ReverseLinksAdded),
            ["voters"] = counts.Voters,
            ["votersInFanGraph"] = counts.VotersInFanGraph,
            ["files"] = new JsonArray([.. input.Files.Select(ToJson)]),
            ["warnings"] = Json.ArrayOf(input.Warnings.Select(Advice.InFlags)),
            ["parents"] = ParentReport.ToJson(input),
        };
    }

    public static JsonObject ToJson(FileReport file) => new()
    {
        ["source"] = file.Source,
        ["kind"] = file.Kind.ToString().ToLowerInvariant(),
        ["format"] = file.Format,
        ["encoding"] = file.Encoding,
        ["layout"] = NameOf(file.Layout),
        ["columns"] = new JsonObject(
            file.Roles.Zip(file.Columns, (role, column) => KeyValuePair.Create(role, (JsonNode?)column))),
        ["times"] = file.Times,
        ["direction"] = file.Direction,
        ["rows"] = file.Rows,
        ["badRows"] = file.BadRows,
        ["notes"] = Json.ArrayOf(file.Notes.Select(Advice.InFlags)),
        ["warnings"] = Json.ArrayOf(file.Warnings.Select(Advice.InFlags)),
        ["files"] = file.Files,
    };
}
