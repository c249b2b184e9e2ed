using CascadeGraphDb.Files;

namespace CascadeGraphDb.Hosting;

/// <summary>The files that the options name, and the state in which each was last loaded.</summary>
internal sealed class NamedFiles(InputFiles files)
{
    private readonly Dictionary<string, FileStamp> _loaded = [];
    private bool _haveParents;

    public IEnumerable<string> Missing => PathsOf(files).Where(path => FileStamp.Of(path) is null);

    public static IEnumerable<string> PathsOf(InputFiles files) =>
        files.Votes.Concat(files.Fans).Concat(files.Stories).Concat(files.Weights).Distinct();

    public List<FileStamp> Changed() =>
        [.. PathsOf(files).Select(FileStamp.Of).OfType<FileStamp>().Except(_loaded.Values)];

    public InputFiles Only(List<FileStamp> stamps)
    {
        return new()
        {
            // A reply in a changed file may answer a post in an unchanged one.
            Votes = _haveParents && Among(files.Votes) is [_, ..] ? files.Votes : Among(files.Votes),
            Fans = Among(files.Fans),
            Stories = Among(files.Stories),
            Weights = Among(files.Weights),
        };

        string[] Among(IEnumerable<string> paths) => [.. paths.Intersect(stamps.Select(stamp => stamp.Path))];
    }

    public void MarkLoaded(List<FileStamp> stamps, bool haveParents)
    {
        stamps.ForEach(stamp => _loaded[stamp.Path] = stamp);
        _haveParents |= haveParents;
    }
}
