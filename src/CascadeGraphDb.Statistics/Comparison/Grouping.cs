using System.Globalization;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Which stories are compared. It is checked against the network before any story is analyzed.</summary>
public sealed class Grouping
{
    /// <summary>A smaller group is left out, since its variance could not be told.</summary>
    public const int FewestStories = 5;

    /// <summary>Every pair is compared, so more groups would drown in the correction.</summary>
    public const int MostGroups = 8;

    private readonly Network _network;

    /// <summary>Groups a network's stories by one of its <see cref="Network.StoryProperties"/>.</summary>
    /// <exception cref="InputException">It does not give from 2 to 8 groups of 5 stories or more.</exception>
    public Grouping(Network network, ComparisonOptions options)
    {
        var (property, values) = (options.By, options.Groups);
        string[] known = [.. network.StoryProperties.Values.SelectMany(story => story.Keys).Distinct().Order()];
        _network = network;
        Property = known.Contains(property) ? property
            : Array.Find(known, name => name.Equals(property, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException($"No story has a property '{property}'. " + (known is []
                ? "Give the stories their properties with InputFiles.Stories."
                : $"They have: {string.Join(", ", known)}."));

        var sizes = network.StoryIds.Select(ValueOf).OfType<string>().CountBy(value => value).ToDictionary();
        Values = values is [_, ..]
            ? [.. values.Distinct()]
            : [.. sizes.Keys.Where(value => sizes[value] >= FewestStories).Order(StringComparer.Ordinal)];
        string? fault = Values.Count switch
        {
            < 2 => $"A comparison needs two groups of {FewestStories} stories or more.",
            > MostGroups => $"At most {MostGroups} groups can be compared: choose some with ComparisonOptions.Groups.",
            _ when Values.FirstOrDefault(value => sizes.GetValueOrDefault(value) < FewestStories) is { } small =>
                $"Group '{small}' has fewer than {FewestStories} stories.",
            _ => null,
        };
        if (fault is not null)
        {
            IEnumerable<string> largest =
                sizes.OrderByDescending(size => size.Value).Take(10).Select(size => $"{size.Key} ({size.Value})");
            string more = sizes.Count > 10 ? $" and {sizes.Count - 10} more" : "";
            string found = sizes.Count == 0 ? "no value on a story with votes" : string.Join(", ", largest) + more;
            throw new InputException($"{fault} '{Property}' has {found}.");
        }
    }

    /// <summary>The property's name.</summary>
    public string Property { get; }

    /// <summary>The values that are compared.</summary>
    public IReadOnlyList<string> Values { get; }

    /// <summary>A story's value as text, or null if it has none.</summary>
    internal string? ValueOf(string storyId) =>
        _network.StoryProperties.GetValueOrDefault(storyId)?.GetValueOrDefault(Property) switch
        {
            null or "" => null,
            bool flag => flag ? "true" : "false",
            var value => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
