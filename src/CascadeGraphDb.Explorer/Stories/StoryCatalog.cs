namespace CascadeGraphDb.Explorer;

/// <summary>Keeps the list of stories, and reads a graph's again in the background once it is old.</summary>
internal sealed class StoryCatalog(IStorySource source, TimeProvider time, CancellationToken stopping)
{
    /// <summary>A list is kept this many times as long as it took to read, so that a worker is not held up.</summary>
    private const int RestFactor = 20;

    private readonly Lock _lock = new();
    private Task<StoryList>? _reading;
    private StoryList? _last;
    private DateTimeOffset _due;

    public Task<StoryList> GetAsync()
    {
        lock (_lock)
        {
            if (_reading is null || (_reading.IsCompleted && time.GetUtcNow() >= _due))
            {
                _reading = ReadAsync();
            }

            return _last is { } last ? Task.FromResult(last) : _reading;
        }
    }

    private async Task<StoryList> ReadAsync()
    {
        DateTimeOffset start = time.GetUtcNow();
        try
        {
            var list = new StoryList(await source.ListStoriesAsync(stopping));
            DateTimeOffset end = time.GetUtcNow();
            _due = source.Store is null ? DateTimeOffset.MaxValue : end + ((end - start) * RestFactor);
            return _last = list;
        }
        catch
        {
            // The next request then waits for a read of its own, and hears what is wrong.
            _last = null;
            throw;
        }
    }
}
