using System.Runtime.InteropServices;

namespace CascadeGraphDb.Files;

/// <summary>Finds a post by the name that another gives it.</summary>
internal sealed class PostIndex
{
    /// <summary>Null for an id that several posts share, as when each story numbers its own from 1.</summary>
    private readonly Dictionary<string, Post?> _byId = [];
    private readonly Dictionary<(string Story, string Id, bool IsRoot), Post> _shared = [];

    public int Count => _byId.Count + _shared.Count;

    public void Add(Post post)
    {
        ref Post? first = ref CollectionsMarshal.GetValueRefOrAddDefault(_byId, Bare(post.Id), out bool isKnown);
        if (!isKnown)
        {
            first = post;
        }
        else if (first is null || !IsCopy(first, post))
        {
            Share(first ?? post);
            Share(post);
            first = null;
        }
    }

    public Post? ParentOf(Post post)
    {
        // Reddit numbers its posts (t3_) apart from its comments (t1_).
        string id = Bare(post.Answers);
        bool isRoot = post.Answers is ['t', '3', '_', ..], isComment = post.Answers is ['t', '1', '_', ..];
        if (_byId.TryGetValue(id, out Post? only) && only is null)
        {
            return _shared.GetValueOrDefault((post.Story, id, !isComment))
                ?? (isRoot ? null : _shared.GetValueOrDefault((post.Story, id, isComment)));
        }

        bool isNamesake = only is not null && (isRoot ? !IsRoot(only) : isComment && only.Id is ['t', '3', '_', ..]);
        return isNamesake ? null : only;
    }

    private static string Bare(string id) => id is ['t', '1' or '3', '_', _, ..] ? id[3..] : id;

    private static bool IsCopy(Post one, Post other) => one.User == other.User && one.Answers == other.Answers
        && (one.Story == other.Story || one.Story.Length == 0 || other.Story.Length == 0);

    private static bool IsRoot(Post post) => post.Answers.Length == 0;

    /// <summary>A repost may carry the id of what it repeats, so the earliest is the post itself.</summary>
    private void Share(Post post)
    {
        var key = (post.Story, Bare(post.Id), IsRoot(post));
        if (!_shared.TryGetValue(key, out Post? other)
            || post.At < other.At || (post.At == other.At && string.CompareOrdinal(post.User, other.User) < 0))
        {
            _shared[key] = post;
        }
    }
}
