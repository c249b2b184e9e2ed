using System.Globalization;

namespace CascadeGraphDb.Files;

/// <summary>Gives ids to stories that have none. It runs on from file to file, so that no two get the same.</summary>
internal sealed class StoryNumbering(string prefix)
{
    private int _last;

    public string Next() => prefix + (++_last).ToString(CultureInfo.InvariantCulture);
}
