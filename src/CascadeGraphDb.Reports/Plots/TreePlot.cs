using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Reports;

/// <summary>
/// A cascade with a dot for each member, joined to the parent that it most likely came from. A shallow one fans out
/// around its seed, and a deep one runs from left to right.
/// </summary>
internal static class TreePlot
{
    private const int Width = 880, Height = 400, MostMembers = 2500, DeepestRadial = 9;

    private static readonly (string Name, string Color)[] Thirds =
        [("first third", Ink.Navy), ("second third", Ink.Sky), ("last third", Ink.Orange)];

    public static Figure Draw(StoryResult story, Cascade cascade)
    {
        int[] parents = ParentsOf(story, cascade);
        var (depths, places) = Arrange(parents);
        int deepest = depths.Max();
        Point[] points = [.. places.Select((place, member) => deepest <= DeepestRadial
            ? Radial(depths[member], deepest, place, (double)member / parents.Length)
            : new Point(16 + ((Width - 32.0) * depths[member] / deepest), 10 + ((Height - 44) * place)))];

        string shown = parents.Length < cascade.Size ? $"Its first {Words.Number(MostMembers)}" : "Its";
        var figure = new Figure(
            "top-cascade", $"{shown} members are dots, each joined to its main parent.", Width, Height);
        figure.Overlay.Lines(
            points.Index().Skip(1).Select(member => new[] { points[parents[member.Index]], member.Item }),
            Ink.Silver,
            parents.Length > 500 ? 0.4f : 0.8f);
        foreach (var (third, (name, color)) in Thirds.Index())
        {
            figure.Overlay.Dots(
                points.Skip(1).Where((_, member) => 3 * member / (points.Length - 1) == third),
                color,
                parents.Length switch { <= 50 => 10, <= 500 => 6.5f, _ => 4.5f });
            figure.Overlay.Dots([figure.Key(206 + (third * 108), Height - 10, name)], color, 8);
        }

        figure.Text.Add(new Lettering("Order of vote:", 100, Height - 6, Anchor.Start));
        figure.Overlay.Dots([points[0], figure.Key(16, Height - 10, "seed")], Ink.Red, 14, Marker.Diamond);
        return figure;
    }

    /// <summary>By member, the dominant parent or, where that is in another cascade, the strongest here.</summary>
    private static int[] ParentsOf(StoryResult story, Cascade cascade)
    {
        CascadeMember[] members = [.. story.MembersOf(cascade).Take(MostMembers)];
        var numbers = members.Index().ToDictionary(member => member.Item.Index, member => member.Index);
        return Array.ConvertAll(members, member => member.Depth == 0 ? 0
            : numbers.TryGetValue(story.Activations[member.Index].DominantParent!.Value, out int dominant) ? dominant
            : story.Graph.ParentsOf(member.Index).ToArray()
                .Where(numbers.ContainsKey)
                .Select(parent => numbers[parent])
                .MaxBy(parent => members[parent].Phi));
    }

    /// <summary>Gives each leaf an equal share of 0 to 1, and puts a parent in the middle of its leaves.</summary>
    private static (int[] Depths, double[] Places) Arrange(int[] parents)
    {
        int[] leaves = new int[parents.Length], depths = new int[parents.Length];
        for (int member = parents.Length - 1; member > 0; member--)
        {
            leaves[parents[member]] += leaves[member] = Math.Max(1, leaves[member]);
        }

        double[] next = new double[parents.Length], places = new double[parents.Length];
        places[0] = 0.5;
        for (int member = 1; member < parents.Length; member++)
        {
            double share = (double)leaves[member] / leaves[0];
            (depths[member], next[member]) = (depths[parents[member]] + 1, next[parents[member]]);
            places[member] = next[member] + (share / 2);
            next[parents[member]] += share;
        }

        return (depths, places);
    }

    /// <summary>Inner rings hold most members, and get most room. Scatter keeps a full one readable.</summary>
    private static Point Radial(int depth, int deepest, double place, double lateness)
    {
        double scatter = 0.45 * ((lateness * 997.618) % 1);
        double radius = depth == 0 ? 0 : Math.Pow((depth - scatter) / deepest, 0.6), angle = 2 * Math.PI * place;
        return new((Width / 2.0) + (radius * 425 * Math.Cos(angle)), 188 + (radius * 180 * Math.Sin(angle)));
    }
}
