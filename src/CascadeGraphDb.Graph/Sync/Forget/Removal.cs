namespace CascadeGraphDb.Graph;

/// <summary>What a removal would take, found by reading alone.</summary>
/// <param name="Users">The users' ids, as the graph has them.</param>
/// <param name="Stories">The stories, and whether each goes for its age alone.</param>
/// <param name="WithParents">The other stories with a vote that states one of the users as its parent.</param>
/// <param name="ForeignNames">The labels, types and properties on all these that no load or compute writes.</param>
/// <param name="Summary">The counts.</param>
internal sealed record Removal(
    List<object> Users,
    List<(StoryRef Story, bool IsExpired)> Stories,
    List<object> WithParents,
    List<string> ForeignNames,
    ForgetSummary Summary)
{
    public static async Task<Removal> PlanAsync(Session session, ForgetOptions options, CancellationToken cancellation)
    {
        List<StoryRef> all = options.Before is null && options.Users.Count == 0
            ? []
            : await OldStories.ListAllAsync(session, cancellation);
        List<StoryRef> old = options.Before is { } before
            ? await OldStories.FindAsync(session, all, before, cancellation)
            : [];
        var storyKeys = options.Stories.SelectMany(NodeKeys.Possible).Concat(old.Select(story => story.Key));
        var storyRows = await SurveyAsync("sync/forget/survey-stories", storyKeys);
        var userRows = await SurveyAsync("sync/forget/survey-users", options.Users.SelectMany(NodeKeys.Possible));

        // An old story keeps the count of votes by which it was judged.
        var expired = old.ExceptBy(options.Stories, story => story.Id).ToDictionary(story => story.Key);
        List<(StoryRef Story, bool IsExpired)> stories = [.. storyRows.Select(row =>
            (expired.GetValueOrDefault(row[0]!) ?? new(row[0]!, Values.Whole(row[2])), expired.ContainsKey(row[0]!)))];
        HashSet<object?> going = [.. storyRows.Select(row => row[0])];
        var otherVotes = userRows.SelectMany(row => Values.List(row[2])).Where(key => !going.Contains(key)).ToList();
        List<StoryRef> staying = options.Users.Count == 0 ? [] : all.FindAll(story => !going.Contains(story.Key));
        Rows parents = await session.RunOverAsync(
            "sync/forget/find-parents",
            staying.Select(story => story.Key),
            new() { ["names"] = options.Users },
            cancellation,
            cost: index => 1 + (staying[index].Votes / 10));

        var names = storyRows.Concat(userRows).SelectMany(row => Values.List(row[1])).Cast<string>().Distinct();
        return new Removal(
            [.. userRows.Select(row => row[0]!)],
            stories,
            [.. parents.Select(row => row[0]!)],
            [.. names.Where(name => IsForeign(session.Mapping, name)).Order(StringComparer.Ordinal)],
            new ForgetSummary
            {
                Users = userRows.Count,
                Stories = stories.Count,
                Votes = stories.Sum(found => (long)found.Story.Votes) + otherVotes.Count,
                Links = userRows.Sum(row => (long)Values.Whole(row[3])),
                Parents = parents.Sum(row => (long)Values.Whole(row[1])),
                StoriesTouched = otherVotes.Distinct().Count(),
                UnknownUsers = [.. options.Users.Except(userRows.Select(row => Values.IdText(row[0])!))],
                UnknownStories = [.. options.Stories.Except(stories.Select(found => found.Story.Id))],
            });

        async Task<Rows> SurveyAsync(string name, IEnumerable<object> keys) =>
            [.. (await session.RunOverAsync(name, keys, new() { ["names"] = options.Users }, cancellation, _ => 200))
                .DistinctBy(row => row[0])];
    }

    /// <summary>A load writes the default names, so a graph that has others is the user's own.</summary>
    private static bool IsForeign(GraphMapping mapping, string name) =>
        name is not ("User" or "Story" or "VOTED" or "FAN_OF" or "id" or "seedWeight")
        && !OwnNames.Includes(mapping, name);
}
