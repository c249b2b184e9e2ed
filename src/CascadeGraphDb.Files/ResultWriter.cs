using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Writes the result tables story by story. Nothing in the folder changes before <see cref="Commit"/>.</summary>
public sealed class ResultWriter(string folder, WriteOptions options) : IDisposable
{
    private readonly List<IStoryRows> _stories = [];
    private readonly UserTotals _users = new();

    /// <summary>Adds one story's rows.</summary>
    public void Add(IStoryRows story)
    {
        _stories.Add(story);
        story.WriteRows(ResultTables.Cascades, _users);
    }

    /// <summary>Analyzes and adds every story.</summary>
    public void AddAll(Network network, CascadeOptions cascades, int? threads = null, CancellationToken cancellation = default) =>
        Array.ForEach(network.AnalyzeAll(cascades, story => story, threads, cancellation), Add);

    /// <summary>Puts the tables in place.</summary>
    public void Commit()
    {
        foreach (Table table in options.Tables)
        {
            TableFile.Write(Path.Combine(folder, options.FileNameOf(table)), table, options, sink =>
            {
                _stories.ForEach(story => story.WriteRows(table, sink));
                ResultTables.Users.WriteAll(table == ResultTables.Users ? _users.ToList() : [], sink);
            });
        }
    }

    /// <summary>Drops what was not committed.</summary>
    public void Dispose() => _stories.Clear();
}
