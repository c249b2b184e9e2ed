namespace CascadeGraphDb.Files;

/// <summary>Finds a part's layout. It settles only what is certain.</summary>
internal static class Recogniser
{
    /// <summary>Files that say what they are come first, then tables with a header, and last those with none.</summary>
    private static readonly ILayout[] Layouts =
    [
        new TwitterV1Layout(), new TwitterV2Layout(), new RedditLayout(), new JetstreamLayout(),
        new MatrixMarketLayout(), new PajekLayout(), new GmlLayout(), new GraphMLLayout(), new GexfLayout(),
        new AdjacencyLayout(), new TreesLayout(), new LabelsLayout(), new PathsLayout(),
        new TableLayout(),
        new NetInfLayout(), new TimelinesLayout(), new CascadeLayout(), new DiggLayout(), new EdgesLayout(),
        new ValueLayout(), new NumberedLayout(),
    ];

    public static bool Holds(Layout name, FileKind kind) =>
        Array.Exists(Layouts, layout => layout.Name == name && layout.Holds(kind));

    /// <summary>Null if the part is not of this kind.</summary>
    /// <exception cref="AmbiguousFileException">It is, but can be read in two ways.</exception>
    public static Shape? Find(Probe probe)
    {
        // A header outranks a named layout that only says which column is which.
        bool mayBeTable = probe.Named is Layout.Digg or Layout.Edges || probe.Text is null;
        foreach (ILayout layout in Layouts)
        {
            bool isAllowed = layout.Name == (probe.Named ?? layout.Name) || (layout.Name == Layout.Table && mayBeTable);
            if (isAllowed && layout.Holds(probe.Kind) && layout.Find(probe) is { } shape)
            {
                return shape;
            }
        }

        return null;
    }
}
