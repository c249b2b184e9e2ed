namespace CascadeGraphDb.Engine;

/// <summary>Numbers ids from 0 in order of first sight, so that everything else can work on integers.</summary>
internal sealed class IdTable
{
    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _bySpan;
    private readonly List<string> _ids = [];

    public IdTable() => _bySpan = _numbers.GetAlternateLookup<ReadOnlySpan<char>>();

    public int Count => _ids.Count;

    public string this[int number] => _ids[number];

    public int Add(ReadOnlySpan<char> id)
    {
        if (!_bySpan.TryGetValue(id, out int number))
        {
            string text = id.ToString();
            _numbers.Add(text, number = _ids.Count);
            _ids.Add(text);
        }

        return number;
    }

    /// <summary>The id's number, or -1.</summary>
    public int Find(ReadOnlySpan<char> id) => _bySpan.TryGetValue(id, out int number) ? number : -1;

    public string[] ToArray() => [.. _ids];
}
