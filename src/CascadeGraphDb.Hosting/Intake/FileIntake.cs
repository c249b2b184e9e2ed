using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Hosting;

/// <summary>The files that one run is to load.</summary>
internal sealed record Arrivals(List<FileStamp> Named, List<FileStamp> Watched)
{
    public IEnumerable<FileStamp> All => Named.Concat(Watched);
}

/// <summary>
/// Finds the files that are new or changed and finished, and loads them. One file's trouble is its own.
/// </summary>
internal sealed class FileIntake(CascadeGraphOptions options, WorkerLog log, WorkerMetrics metrics, TimeProvider time)
{
    private readonly NamedFiles _named = new(options.Files);
    private readonly WatchedFolder? _watched =
        options.Watch is { } folder ? WatchedFolder.Open(folder, options.Files) : null;

    private readonly ReadOptions _reading = options.Reading with
    {
        OnRead = options.Reading.OnRead
            ?? (file => file.Warnings.ToList().ForEach(warning => log.Warning($"{file.Source}: {warning}"))),
    };

    /// <summary>The files that the last look found. One that is still there has failed, and waits for a run.</summary>
    private HashSet<FileStamp> _tried = [];

    /// <summary>Gives fresh files their time to settle. This needs no graph, so none is held open meanwhile.</summary>
    public async Task<Arrivals> FindAsync(List<string> errors, CancellationToken cancellation)
    {
        errors.AddRange(_named.Missing.Select(path => $"There is no file '{path}'."));
        Arrivals files = List(errors);
        DateTimeOffset now = time.GetUtcNow();
        TimeSpan wait = files.All.Select(file => file.Unsettled(options.Settle, now)).DefaultIfEmpty().Max();
        await time.WaitUntilAsync(now + wait, cancellation);
        _tried = [.. files.All];
        return files;
    }

    /// <summary>For a poll, which neither waits for a file nor tries one again.</summary>
    public Arrivals FindSettled()
    {
        var (named, watched) = List(errors: []);
        _tried.IntersectWith(named.Concat(watched));
        return new Arrivals(named.FindAll(IsNewlySettled), watched.FindAll(IsNewlySettled));

        bool IsNewlySettled(FileStamp file) =>
            file.Unsettled(options.Settle, time.GetUtcNow()) == TimeSpan.Zero && _tried.Add(file);
    }

    /// <summary>Throws where the graph is out of reach, and adds lesser failures to the errors.</summary>
    public async Task LoadAsync(
        Arrivals files, CascadeStore store, LoadOptions loading, List<string> errors, CancellationToken cancellation)
    {
        // What is wrong with the graph itself comes out here, where it cannot be blamed on a file.
        if (!store.IsInstalled)
        {
            await store.InstallAsync(cancellation);
        }

        await AttemptAsync(() => LoadNamedAsync(files.Named.FindAll(IsFinished), Load, cancellation), "", errors);
        foreach (FileStamp file in files.Watched.Where(IsFinished))
        {
            await AttemptAsync(() => LoadWatchedAsync(_watched!, file, Load, cancellation), $"{file.Path}: ", errors);
        }

        Task<LoadSummary> Load(Network network) => store.LoadAsync(network, loading, cancellation);
    }

    private static async Task AttemptAsync(Func<Task> load, string about, List<string> errors)
    {
        try
        {
            await load();
        }
        catch (Exception exception) when (exception is not (OperationCanceledException
            or GraphException { Fault: GraphFault.Unavailable or GraphFault.Transient or GraphFault.Blocked }))
        {
            errors.Add(about + exception.Message);
        }
    }

    private Arrivals List(List<string> errors)
    {
        try
        {
            return new Arrivals(_named.Changed(), _watched?.List() ?? []);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            errors.Add($"The watched folder cannot be read: {exception.Message}");
            return new Arrivals(_named.Changed(), []);
        }
    }

    private async Task LoadNamedAsync(
        List<FileStamp> files, Func<Network, Task<LoadSummary>> load, CancellationToken cancellation)
    {
        if (files.Count > 0 && Read(() => _named.Only(files), _reading, files, cancellation) is { } network)
        {
            Report(files, await load(network));
            _named.MarkLoaded(files, network.HasStatedParents);
        }
    }

    private async Task LoadWatchedAsync(
        WatchedFolder folder, FileStamp file, Func<Network, Task<LoadSummary>> load, CancellationToken cancellation)
    {
        bool isRead = false;
        ReadOptions reading = folder.OptionsFor(file.Path, _reading);
        try
        {
            if (Read(() => WatchedFolder.Identify(file.Path, reading), reading, [file], cancellation) is { } network)
            {
                isRead = true;
                Report([file], await load(network));

                // If it grew during the load, it stays, and the next run adds the rest.
                if (file.IsCurrent)
                {
                    folder.MarkLoaded(file.Path);
                }
            }
        }
        catch (InputException exception) when (!isRead || exception is UnfitNetworkException)
        {
            // A load's other complaints are about what the graph holds, and no fault of the file.
            string movedTo = folder.SetAside(file.Path, options.WordRejection(exception.Message));
            metrics.CountRejectedFile();
            log.FileRejected(file.Path, movedTo, exception.Message);
        }
    }

    /// <summary>
    /// Null if a file changed meanwhile: its last line may be cut short, and look sound all the same.
    /// </summary>
    private Network? Read(
        Func<InputFiles> identify, ReadOptions reading, List<FileStamp> files, CancellationToken cancellation)
    {
        try
        {
            NetworkInput input = NetworkReader.Read(identify(), reading, cancellation);
            foreach (string warning in input.Warnings)
            {
                log.Warning(warning);
            }

            return AreCurrent() ? input.Network : null;
        }
        catch (Exception exception) when (exception is InputException or IOException && !AreCurrent())
        {
            return null;
        }

        bool AreCurrent() => files.TrueForAll(file => file.IsCurrent || IsFinished(file));
    }

    private bool IsFinished(FileStamp file)
    {
        if (!file.IsBeingWritten())
        {
            return true;
        }

        log.FileLeft(file.Path);
        return false;
    }

    private void Report(List<FileStamp> files, LoadSummary loaded)
    {
        string names = string.Join(", ", files.Select(file => file.Path));
        metrics.CountLoad(files.Count, loaded);
        log.FileLoaded(names, loaded.VotesAdded, loaded.LinksAdded);
    }
}
