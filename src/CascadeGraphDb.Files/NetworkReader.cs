using System.Globalization;
using CascadeGraphDb.Engine;
using nietras.SeparatedValues;

namespace CascadeGraphDb.Files;

/// <summary>Reads votes, fan links, stories and seed weights.</summary>
public static class NetworkReader
{
    /// <summary>Reads all the files into one network.</summary>
    public static NetworkInput Read(InputFiles files, ReadOptions options, CancellationToken cancellation = default)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        Dictionary<string, double> weights = [];
        Dictionary<string, IReadOnlyDictionary<string, object>> stories = [];
        Each(files.Votes, options, row => votes.Add(row["user"], row["story"], Time(row["time"])));
        Each(files.Fans, options, row => links.Add(
            row["fan"],
            row["friend"],
            row.GetValueOrDefault("since") is { Length: > 0 } since ? Time(since) : null,
            row.GetValueOrDefault("alpha") is { Length: > 0 } alpha ? Number(alpha) : null));
        Each(files.Weights, options, row => weights[row["user"]] = Number(row["weight"]));
        Each(files.Stories, options, row =>
        {
            votes.AddStory(row["story"]);
            stories[row["story"]] = row.Where(cell => cell.Key != "story").ToDictionary(c => c.Key, c => (object)c.Value);
        });
        cancellation.ThrowIfCancellationRequested();
        return new(new Network(votes, links, weights) { StoryProperties = stories }, []);
    }

    /// <summary>What a file holds, going by its header, layout or name. Null where none of these tells.</summary>
    public static FileKind? KindOf(string path, ReadOptions options)
    {
        string[] header = (File.ReadLines(path).FirstOrDefault() ?? "").Split(',');
        return header.Contains("time") ? FileKind.Votes
            : header.Contains("fan") ? FileKind.Fans
            : header.Contains("weight") ? FileKind.Weights
            : header.Contains("story") ? FileKind.Stories : null;
    }

    internal static double Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out double number)
        ? number
        : throw new InputException($"'{text}' is not a number.");

    internal static long Time(string text) => (long)Math.Round(Number(text) * Instant.Second);

    internal static void Each(IReadOnlyList<string> paths, ReadOptions options, Action<Dictionary<string, string>> take)
    {
        foreach (string path in paths)
        {
            using Stream stream = path == "-" ? options.OpenStandardInput()
                : File.Exists(path) ? File.OpenRead(path) : throw new InputException($"{path}: no such file.");
            using SepReader reader = Sep.New(',').Reader(o => o with { Unescape = true }).From(stream);
            Dictionary<string, string> cells = [];
            try
            {
                foreach (SepReader.Row row in reader)
                {
                    foreach (string name in reader.Header.ColNames)
                    {
                        cells[name] = row[name].ToString();
                    }

                    take(cells);
                }
            }
            catch (Exception exception) when (exception is KeyNotFoundException or InvalidDataException)
            {
                throw new InputException($"{path}: {exception.Message}", exception);
            }
        }
    }
}
