using System.Collections.Concurrent;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Explorer;

/// <summary>A page of the stories that match a search.</summary>
internal sealed record StoryPage(
    int Total, int Uncomputed, int Matches, int Page, int Pages, int First, StoryListing[] Stories);

/// <summary>Searches, sorts and pages the stories, so that the browser is sent only what it shows.</summary>
internal sealed class StoryList(IReadOnlyList<StoryListing> stories)
{
    public const int PageSize = 50;

    private static readonly Dictionary<string, Func<StoryListing, double?>> Measures = new()
    {
        ["votes"] = story => story.Votes,
        ["fanVotes"] = story => story.FanVotes,
        ["cascades"] = story => story.Cascades,
        ["largestCascade"] = story => story.LargestCascade,
        ["diameter"] = story => story.Diameter,
        ["collisions"] = story => story.Collisions,
        ["structuralVirality"] = story => story.StructuralVirality,
        ["lifetime"] = story => story.Lifetime,
    };

    private readonly ConcurrentDictionary<(string Column, bool Ascending), StoryListing[]> _sorted = [];
    private readonly int _uncomputed = stories.Count(story => story.Cascades is null);

    /// <summary>Every word searched for must be in the id or title. A story with just that id comes first.</summary>
    public StoryPage Page(string search, string column, bool ascending, int page)
    {
        string[] words = search.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        StoryListing[] matches = _sorted.GetOrAdd((column, ascending), Sort);
        if (words.Length > 0)
        {
            matches = [.. matches.Where(HasEveryWord).OrderBy(story => story.Id != search)];
        }

        int pages = Math.Max(1, (matches.Length + PageSize - 1) / PageSize);
        page = Math.Clamp(page, 1, pages);
        int skipped = (page - 1) * PageSize;
        return new StoryPage(
            stories.Count, _uncomputed, matches.Length, page, pages, skipped + 1,
            [.. matches.Skip(skipped).Take(PageSize)]);

        bool HasEveryWord(StoryListing story) => words.All(word =>
            story.Id.Contains(word, StringComparison.OrdinalIgnoreCase)
            || story.Title?.Contains(word, StringComparison.OrdinalIgnoreCase) == true);
    }

    private StoryListing[] Sort((string Column, bool Ascending) by)
    {
        if (by.Column == "title")
        {
            // Ids that are numbers come in the order of their values.
            var byName = stories
                .OrderBy(story => story.Title is null && long.TryParse(story.Id, out long id) ? id : long.MaxValue)
                .ThenBy(story => story.Title ?? story.Id, StringComparer.OrdinalIgnoreCase)
                .ThenBy(story => story.Id, StringComparer.Ordinal);
            return [.. by.Ascending ? byName : byName.Reverse()];
        }

        var measure = Measures.GetValueOrDefault(by.Column)
            ?? throw new InputException($"Stories cannot be sorted by '{by.Column}'.");
        return
        [
            .. stories.OrderBy(story => (by.Ascending ? measure(story) : -measure(story)) ?? double.PositiveInfinity)
                .ThenBy(story => story.Id, StringComparer.Ordinal),
        ];
    }
}
