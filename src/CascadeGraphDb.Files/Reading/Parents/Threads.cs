namespace CascadeGraphDb.Files;

/// <summary>
/// Turns votes that name a post into votes that name its author. From files they wait for the end, since a post may
/// come after its answers or in another file. From a live pipe each goes on at once.
/// </summary>
internal sealed class Threads(RowReaders.TakeVote take, bool isLive = false)
{
    /// <summary>A pipe may never end, so it remembers between one and two times this many posts.</summary>
    private const int MostLivePosts = 2_000_000;

    private readonly List<Post> _waiting = [];
    private readonly HashSet<string> _names = [];
    private PostIndex _posts = new(), _older = new();

    public RowReaders.TakeVote Take => take;

    /// <summary>The votes whose parent post was not found, and which name no user either.</summary>
    public long UnknownPosts { get; private set; }

    /// <summary>One string for all mentions of a user or a story.</summary>
    public string Name(ReadOnlySpan<char> id)
    {
        if (!_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(id, out string? name))
        {
            name = id.ToString();
            _ = isLive || _names.Add(name);
        }

        return name;
    }

    public void Add(Post post)
    {
        if (isLive || post.Answers.Length == 0)
        {
            Resolve(post);
        }
        else
        {
            _waiting.Add(post);
        }

        if (post.Id.Length > 0)
        {
            (_posts, _older) = isLive && _posts.Count >= MostLivePosts ? (new(), _posts) : (_posts, _older);
            _posts.Add(post);
        }
    }

    public void Finish() => _waiting.ForEach(Resolve);

    private Post? ParentOf(Post post) =>
        post.Answers.Length == 0 ? null : _posts.ParentOf(post) ?? _older.ParentOf(post);

    private void Resolve(Post post)
    {
        Post? parent = ParentOf(post);
        if (post.Story.Length == 0)
        {
            FindStory(post);
        }

        UnknownPosts += parent is null && post.Answers.Length > 0 && post.Parent.Length == 0 ? 1 : 0;
        take(post.User, post.Story, post.At, post.Parent.Length > 0 ? post.Parent : parent?.User);
    }

    /// <summary>Climbs to the first post of the thread, and gives its story to every post on the way.</summary>
    private void FindStory(Post post)
    {
        var path = new HashSet<Post>(ReferenceEqualityComparer.Instance);
        Post top = post;
        while (top.Story.Length == 0 && path.Add(top) && ParentOf(top) is { } parent)
        {
            top = parent;
        }

        string story = top.Story.Length > 0 ? top.Story : top.Answers.Length > 0 ? top.Answers : top.Id;
        foreach (Post below in path)
        {
            below.Story = story;
        }
    }
}
