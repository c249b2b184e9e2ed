namespace CascadeGraphDb.Explorer;

/// <summary>Keeps the last few values asked for. Callers share work that is under way, and never a failure.</summary>
internal sealed class Recent<TKey, TValue>(int capacity)
    where TKey : notnull
{
    private readonly OrderedDictionary<TKey, Task<TValue>> _values = [];

    public Task<TValue> GetAsync(TKey key, Func<Task<TValue>> make)
    {
        lock (_values)
        {
            if (!_values.Remove(key, out Task<TValue>? value) || value.IsFaulted || value.IsCanceled)
            {
                value = Task.Run(make);
            }

            _values.Add(key, value);
            if (_values.Count > capacity)
            {
                _values.RemoveAt(0);
            }

            return value;
        }
    }
}
