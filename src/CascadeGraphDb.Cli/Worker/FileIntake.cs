using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The files that one run is to load.</summary>
internal sealed record Arrivals(List<FileStamp> Named, List<FileStamp> Watched);

/// <summary>
/// Finds the files that are new or changed and finished, and loads them. One file's trouble is its own.
/// </summary>
internal sealed class FileIntake(WorkerSettings settings, WorkerLog log, WorkerMetrics metrics, TimeProvider time)
{
    private readonly NamedFiles _named = new(settings.Files);

    /// <summary>Gives fresh files their time to settle. This needs no graph, so none is held open meanwhile.</summary>
    public async Task<Arrivals> FindAsync(List<string> errors, CancellationToken cancellation)
    {
        errors.AddRange(_named.Missing.Select(path => $"There is no file '{path}'."));
        List<FileStamp> named = _named.Changed(), watched = [];
        try
        {
            watched = settings.Watched?.List() ?? [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            errors.Add($"The watched folder cannot be read: {exception.Message}");
        }

        DateTimeOffset now = time.GetUtcNow();
        TimeSpan wait = named.Concat(watched).Select(file => file.Unsettled(settings.Settle, now))
            .DefaultIfEmpty().Max();
        await time.WaitUntilAsync(now + wait, cancellation);
        return new Arrivals(named, watched);
    }

    /// <summary>Throws where the graph is out of reach, and adds lesser failures to the errors.</summary>
    public async Task LoadAsync(Arrivals files, CascadeStore store, List<string> errors, CancellationToken cancellation)
    {
        // What is wrong with the graph itself comes out here, where it cannot be blamed on a file.
        if (!store.IsInstalled)
        {
            await store.InstallAsync(cancellation);
        }

        await AttemptAsync(() => LoadNamedAsync(files.Named.FindAll(IsFinished), store, cancellation), "", errors);
        foreach (FileStamp file in files.Watched.Where(IsFinished))
        {
            await AttemptAsync(
                () => LoadWatchedAsync(settings.Watched!, file, store, cancellation), $"{file.Path}: ", errors);
        }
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

    private async Task LoadNamedAsync(List<FileStamp> files, CascadeStore store, CancellationToken cancellation)
    {
        if (files.Count > 0 && Read(() => _named.Only(files), settings.Reading, files, cancellation) is { } network)
        {
            Report(files, await store.LoadAsync(network, cancellation));
            _named.MarkLoaded(files);
        }
    }

    private async Task LoadWatchedAsync(
        WatchedFolder folder, FileStamp file, CascadeStore store, CancellationToken cancellation)
    {
        bool isRead = false;
        ReadOptions options = folder.OptionsFor(file.Path, settings.Reading);
        try
        {
            if (Read(() => WatchedFolder.Identify(file.Path, options), options, [file], cancellation) is { } network)
            {
                isRead = true;
                Report([file], await store.LoadAsync(network, cancellation));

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
            string movedTo = folder.SetAside(file.Path, exception.Message);
            metrics.CountRejectedFile();
            log.FileRejected(file.Path, movedTo, exception.Message);
        }
    }

    /// <summary>
    /// Null if a file changed meanwhile: its last line may be cut short, and look sound all the same.
    /// </summary>
    private Network? Read(
        Func<InputFiles> identify, ReadOptions options, List<FileStamp> files, CancellationToken cancellation)
    {
        try
        {
            NetworkInput input = NetworkReader.Read(identify(), options, cancellation);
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
