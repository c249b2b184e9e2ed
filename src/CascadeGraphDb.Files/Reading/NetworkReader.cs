using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Reads votes, fan links, stories and seed weights, in any of the supported formats and layouts.</summary>
public static class NetworkReader
{
    /// <summary>Smaller files are read before a second thread would have started.</summary>
    private const long BytesWorthAThread = 1 << 20;

    /// <summary>Reads all the files into one network.</summary>
    /// <exception cref="InputException">
    /// A file is missing, ambiguous, damaged or past a limit, or has a bad row.
    /// </exception>
    public static NetworkInput Read(InputFiles files, ReadOptions options, CancellationToken cancellation = default)
    {
        string[] paths = files.All;
        int piped = Array.IndexOf(paths, InputFiles.StandardInput);
        if (piped != Array.LastIndexOf(paths, InputFiles.StandardInput))
        {
            throw new InputException("Only one file can be -, which stands for standard input.");
        }

        // A pipe that has fallen silent cannot be interrupted, but it can be left behind.
        return piped < 0 ? ReadNow(files, options, cancellation) : ReadAside(files, options, cancellation);
    }

    /// <summary>What a file holds, going by its header, layout or name. Null where none of these tells.</summary>
    /// <exception cref="InputException">The file is missing or damaged.</exception>
    public static FileKind? KindOf(string path, ReadOptions options)
    {
        using var reading = new Reading(options, CancellationToken.None);
        return Unpacker.Open(path, reading)
            .Select(part => KindFinder.Of(JsonRows.Convert(part), options))
            .FirstOrDefault(kind => kind is not null);
    }

    /// <summary>
    /// Reads only the first rows of a file, or of each table in it, and says how they were understood.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="kind">What it holds. By default that is found as in <see cref="KindOf"/>.</param>
    /// <param name="rows">How many rows to read.</param>
    /// <exception cref="InputException">Those rows cannot be read.</exception>
    public static IReadOnlyList<FileReport> Inspect(
        string path, ReadOptions options, FileKind? kind = null, int rows = 5) =>
        Inspection.Of(path, options, kind, rows);

    private static NetworkInput ReadAside(InputFiles files, ReadOptions options, CancellationToken cancellation) =>
        Task.Run(() => ReadNow(files, options, cancellation), cancellation)
            .WaitAsync(cancellation).GetAwaiter().GetResult();

    private static NetworkInput ReadNow(InputFiles files, ReadOptions options, CancellationToken cancellation)
    {
        var (votes, links) = (new VoteLog(), new LinkLog());
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var stories = new StoryTable();
        using var reading = new Reading(options, stop.Token) { LabelReader = stories.LabelReader };
        reading.Protect(files);
        reading.Named.HasOneFile = files.All.Length == 1;

        // Bad rows are saved in the order of the files, and conditions go to the votes first.
        Task<List<FileReport>>? aside = !options.SkipBadRows && options.Where is [] && files.Fans is [var first, ..]
            && File.Exists(first) && new FileInfo(first).Length > BytesWorthAThread
                ? Task.Run(ReadLinks, CancellationToken.None)
                : null;
        var threads = new Threads(votes.Add);
        List<FileReport> reports;
        try
        {
            reports = reading.Read(files.Votes, FileKind.Votes, sheet =>
            {
                sheet.TakePlainRows = () => PlainRows.Votes(sheet, votes);
                return RowReaders.Votes(sheet, threads);
            });
            threads.Finish();
        }
        catch
        {
            stop.Cancel();
            throw;
        }

        reports.AddRange(aside?.GetAwaiter().GetResult() ?? ReadLinks());
        Dictionary<string, double>? weights = null;
        reports.AddRange(
            reading.Read(files.Weights, FileKind.Weights, sheet => RowReaders.Weights(sheet, weights ??= [])));
        reports.AddRange(reading.Read(files.Stories, FileKind.Stories, stories.Reader));
        stories.Listed.ForEach(story => votes.AddStory(story));
        Dictionary<string, IReadOnlyDictionary<string, object>> properties = stories.ToProperties();
        var network = new Network(votes, links, weights) { StoryProperties = properties };

        // Labels may be of more trees than there are.
        foreach (string story in properties.Keys.Where(story => network.FindStory(story) < 0))
        {
            properties.Remove(story);
        }

        reading.Report(reports);
        return new NetworkInput(network, reports, NetworkWarnings.For(network, files))
        {
            UnknownParentPosts = threads.UnknownPosts,
        };

        List<FileReport> ReadLinks() => reading.Read(files.Fans, FileKind.Fans, sheet =>
        {
            sheet.TakePlainRows = () => PlainRows.Links(sheet, links);
            return RowReaders.Links(sheet, links.Add);
        });
    }
}
