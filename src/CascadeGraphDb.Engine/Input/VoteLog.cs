using System.Runtime.InteropServices;

namespace CascadeGraphDb.Engine;

/// <summary>Collects votes in any order. Of a user's votes on one story, the earliest counts.</summary>
public sealed class VoteLog
{
    private readonly IdTable _parentIds = new();
    private int _lastStory = -1;

    internal IdTable Users => Voters.Table;

    /// <summary>Runs beside <see cref="Rows"/>.</summary>
    internal IdQueue Voters { get; } = new();

    internal IdTable Stories { get; } = new();

    internal Chunks<Row> Rows { get; } = new();

    /// <summary>Reaches as far as the last row that names a parent.</summary>
    internal List<string?> Parents { get; } = [];

    /// <summary>The votes added, repeats included.</summary>
    public int Count => Rows.Count;

    /// <summary>Adds a vote made at an <see cref="Instant"/>.</summary>
    public void Add(ReadOnlySpan<char> user, ReadOnlySpan<char> story, long at)
    {
        // Logs are often grouped by story.
        if (_lastStory < 0 || !story.SequenceEqual(Stories[_lastStory]))
        {
            _lastStory = Stories.Add(story);
        }

        Voters.Add(user);
        Rows.Add(new Row(_lastStory, at));
    }

    /// <summary>Adds a vote that names the user whom it came from. An empty parent names nobody.</summary>
    public void Add(ReadOnlySpan<char> user, ReadOnlySpan<char> story, long at, ReadOnlySpan<char> parent)
    {
        if (!parent.IsEmpty)
        {
            while (Parents.Count < Count)
            {
                Parents.Add(null);
            }

            Parents.Add(_parentIds[_parentIds.Add(parent)]);
        }

        Add(user, story, at);
    }

    /// <summary>Adds a story that may have no votes.</summary>
    public void AddStory(ReadOnlySpan<char> story) => Stories.Add(story);

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    internal readonly record struct Row(int Story, long At);
}
