using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Users by their number of friends, two classes to each doubling. Those who watch many are exposed more often, and
/// mostly vote more often anyway, which must not pass for influence.
/// </summary>
internal sealed class UserClasses
{
    private readonly byte[] _classes;

    public UserClasses(Network network)
    {
        _classes = new byte[network.Counts.Users];
        int[] sizes = new int[DelayBins.Count];
        for (int user = 0; user < _classes.Length; user++)
        {
            sizes[_classes[user] = (byte)DelayBins.Of(1 + network.Links.FriendsOf(user).Length)]++;
        }

        Sizes = sizes[..(1 + Array.FindLastIndex(sizes, size => size > 0))];
        FirstCells = new int[Sizes.Length];
        for (int kind = 0; kind < Sizes.Length; kind++)
        {
            // No bin reaches 4 times its width.
            (FirstCells[kind], Cells) = (Cells, Cells + (4 * (int)DelayBins.Width(kind)));
        }

        FirstCellOfUser = Array.ConvertAll(_classes, kind => FirstCells[kind]);
    }

    public int[] Sizes { get; }

    /// <summary>Each class has a run of cells, one for each number of friends who may have voted.</summary>
    public int Cells { get; }

    /// <summary>By class, the cell for no such friend.</summary>
    public int[] FirstCells { get; }

    public int[] FirstCellOfUser { get; }

    public int Users => _classes.Length;

    public int this[int user] => _classes[user];
}
