using System.Text.Json;

namespace CascadeGraphDb.Files;

/// <summary>
/// The JSON records of one service. A story is a first post with every reply and repost beneath it.
/// </summary>
internal abstract class ServiceLayout : ILayout
{
    public abstract Layout Name { get; }

    public virtual bool Holds(FileKind kind) => kind == FileKind.Votes;

    public Shape? Find(Probe probe)
    {
        if (!probe.Part.IsJson)
        {
            return null;
        }

        // Columns that the user names, or a key for the story, make the records an ordinary table.
        Rows records = probe.Part.Rows!;
        bool fits = records.Ahead().Take(probe.Part.IsLive ? 1 : Sample.MostRows).Any(row => Fits(row.Json));
        List<string> keys = records.Names!;
        bool isTable = probe.Required.Any(role => probe.Options.Columns.ContainsKey(role.Name))
            || keys.Exists(key => Role.Story.Rank(Role.Plain(key)) != Role.NoMatch && !IsOwn(key, keys));
        if (probe.Named != Name && (isTable || !fits))
        {
            return null;
        }

        Role[] ofPosts = [Role.User, Role.Story, Role.Time, Role.Post, Role.ParentPost, Role.Parent];
        return probe.Kind == FileKind.Fans
            ? Shape.Of(Name, probe, Read(records, probe.Kind), Role.Fan, Role.Friend, Role.Since)
            : Shape.Of(Name, probe, Read(records, probe.Kind), ofPosts) with { IsThreaded = true };
    }

    /// <summary>A post. Its story may be left to its thread, and its parent to the post that it answers.</summary>
    protected static Row Post(
        string? user, string? time, string? id, string? answers = null, string? parent = null, string? story = null) =>
        user is null or "" || id is null or ""
            ? Row.Bad(0, "", $"the post has no {(id is null or "" ? "id" : "author")}")
            : new(0, [user, story ?? "", time ?? "", id, answers ?? "", parent ?? ""]);

    /// <summary>Whether a record is surely this service's.</summary>
    protected abstract bool Fits(JsonElement record);

    /// <summary>Whether a key that would pass for a table's story is one of the service's own.</summary>
    protected virtual bool IsOwn(string key, List<string> keys) => false;

    /// <summary>What a record holds of this kind, or else what it is.</summary>
    protected abstract IEnumerable<Row> RowsOf(Row record, FileKind kind);

    private IEnumerable<Row> Read(Rows records, FileKind kind)
    {
        records.WantsCells = false;
        while (records.Next())
        {
            Row record = records.Copied!;
            foreach (Row row in record.Fault is null ? RowsOf(record, kind) : [record])
            {
                yield return row with { Line = record.Line, Text = record.Text, Json = record.Json };
            }
        }
    }
}
