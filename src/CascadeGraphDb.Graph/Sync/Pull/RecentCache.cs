namespace CascadeGraphDb.Graph;

/// <summary>
/// Keeps the values in recent use, up to a bound on their cost. When the newer half is full the older half is dropped,
/// which needs no bookkeeping for each use. It serves one caller at a time.
/// </summary>
internal sealed class RecentCache<T>(long most, Func<T, int> costOf)
    where T : class
{
    private Dictionary<object, T> _newer = [];
    private Dictionary<object, T> _older = [];
    private long _newerCost;

    public T? Find(object key)
    {
        if (!_newer.TryGetValue(key, out T? value) && _older.Remove(key, out value))
        {
            Add(key, value);
        }

        return value;
    }

    public void Add(object key, T value)
    {
        Remove(key);
        if (_newerCost + costOf(value) > most / 2)
        {
            (_older, _newer, _newerCost) = (_newer, [], 0);
        }

        _newer[key] = value;
        _newerCost += costOf(value);
    }

    public void Remove(object key)
    {
        _older.Remove(key);
        _newerCost -= _newer.Remove(key, out T? value) ? costOf(value) : 0;
    }

    public void Clear() => (_older, _newer, _newerCost) = ([], [], 0);
}
