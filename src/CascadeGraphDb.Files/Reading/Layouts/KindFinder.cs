using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Tells what a part holds when no one has said.</summary>
internal static class KindFinder
{
    /// <summary>What the file itself shows comes first, then what the options make of it, and last its name.</summary>
    public static FileKind? Of(Part part, ReadOptions options, bool byName = true)
    {
        FileKind? named = ByName(part.Name);
        FileKind[] kinds = [FileKind.Votes, FileKind.Fans, FileKind.Weights];

        // A table of stories may name who submitted each, and when.
        kinds = [.. kinds.Append(FileKind.Stories).OrderBy(kind => kind != named)];
        ReadOptions unaided = options with
        {
            VotesLayout = null,
            FansLayout = null,
            Columns = options.Columns.Where(column => !Cells.IsDigits(column.Value)).ToDictionary(),
        };
        foreach (ReadOptions tried in (ReadOptions[])[unaided, options])
        {
            foreach (FileKind kind in kinds)
            {
                if (Fits(part, kind, tried, named))
                {
                    return kind;
                }
            }
        }

        return byName ? named : null;
    }

    public static bool IsNamedAsTable(string name) =>
        Path.GetExtension(name).ToLowerInvariant() is ".csv" or ".tsv" or ".jsonl" or ".json";

    private static bool Fits(Part part, FileKind kind, ReadOptions options, FileKind? named)
    {
        Shape? shape;
        try
        {
            shape = Recogniser.Find(new Probe(part, kind, options));
        }
        catch (AmbiguousFileException)
        {
            return true;
        }

        // Votes that lack their time or user must be refused as votes, and not pass for stories.
        return shape is not null && (kind != FileKind.Stories || named == kind || shape.Layout == Layout.Trees
            || (named is null && !shape.Columns.Header.Any(name => Role.Plain(name) is "user" or "voter" or "time")));
    }

    private static FileKind? ByName(string path)
    {
        string name = Path.GetFileName(path).Split('#')[^1].ToLowerInvariant();
        return Has("vote", "cascade") ? FileKind.Votes
            : Has("fan", "friend", "follow", "edge", "link", "network", "graph") ? FileKind.Fans
            : Has("weight") ? FileKind.Weights
            : Has("stories") ? FileKind.Stories
            : null;

        bool Has(params string[] words) => words.Any(word => name.Contains(word, StringComparison.Ordinal));
    }
}

/// <summary>A file is of the kind that was asked for, but can be read in two ways.</summary>
internal sealed class AmbiguousFileException(string message) : InputException(message);
