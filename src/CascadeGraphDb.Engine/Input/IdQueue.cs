namespace CascadeGraphDb.Engine;

/// <summary>
/// Numbers a column of ids a batch at a time. Looked up one by one between other work, each id waits for memory in
/// turn; in a batch, those waits overlap. The numbers are the same either way.
/// </summary>
internal sealed class IdQueue
{
    private readonly IdTable _table = new();
    private readonly ulong[] _keys = new ulong[128];
    private readonly Chunks<int> _numbers = new();
    private int _waiting;

    /// <summary>A number for each id added, in order.</summary>
    public Chunks<int> Numbers
    {
        get
        {
            Flush();
            return _numbers;
        }
    }

    /// <summary>The table, with every id added so far in it.</summary>
    public IdTable Table
    {
        get
        {
            Flush();
            return _table;
        }
    }

    public void Add(ReadOnlySpan<char> id)
    {
        if (IdTable.TryPack(id, out ulong key))
        {
            _keys[_waiting++] = key;
            if (_waiting == _keys.Length)
            {
                Flush();
            }
        }
        else
        {
            Numbers.Add(_table.Add(id));
        }
    }

    private void Flush()
    {
        if (_waiting == 0)
        {
            return;
        }

        ReadOnlySpan<ulong> keys = _keys.AsSpan(0, _waiting);
        _table.Fetch(keys);
        foreach (ulong key in keys)
        {
            _numbers.Add(_table.AddPacked(key));
        }

        _waiting = 0;
    }
}
