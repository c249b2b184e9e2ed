namespace CascadeGraphDb.Files;

/// <summary>A vote that other votes may name, or that names another by its post.</summary>
/// <param name="User">Its author.</param>
/// <param name="Story">Empty where the story is that of the post that it answers, or else the post itself.</param>
/// <param name="At">Its instant.</param>
/// <param name="Id">Empty where it has none.</param>
/// <param name="Answers">The post that it answers or repeats, if any.</param>
/// <param name="Parent">The author of that post, where the file names the author too.</param>
internal sealed record Post(string User, string Story, long At, string Id, string Answers, string Parent)
{
    public string Story { get; set; } = Story;
}
