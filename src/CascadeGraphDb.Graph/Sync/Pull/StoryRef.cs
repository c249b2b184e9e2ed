namespace CascadeGraphDb.Graph;

/// <summary>A story in the graph.</summary>
/// <param name="Key">Its id as the graph has it: text or an integer.</param>
/// <param name="Votes">Its vote relationships.</param>
internal sealed record StoryRef(object Key, int Votes)
{
    /// <summary>Its id as text, which is how results name it.</summary>
    public string Id { get; } = Values.IdText(Key)!;

    /// <summary>Cuts stories into groups that are pulled and computed together.</summary>
    public static IEnumerable<List<StoryRef>> InGroups(IEnumerable<StoryRef> stories) =>
        stories.ChunkByCost(50_000, story => story.Votes + 25);
}
