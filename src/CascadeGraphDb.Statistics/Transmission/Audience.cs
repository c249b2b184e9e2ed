namespace CascadeGraphDb.Statistics.Inference;

/// <summary>Who has voted on a story and who has been exposed to it, as it is replayed. It serves one thread.</summary>
internal sealed class Audience(UserClasses classes)
{
    /// <summary>By user, the live exposures, and the user's own place among the story's voters, from 1.</summary>
    private readonly (int Friends, int Order)[] _users = new (int, int)[classes.Users];
    private readonly List<int> _touched = [];

    /// <summary>The most live exposures that a user had before one lapsed.</summary>
    private int[]? _peaks;

    /// <summary>By class, the users who are yet to vote and have no live exposure.</summary>
    public int[] Unexposed { get; } = new int[classes.Sizes.Length];

    /// <summary>By class, those who are yet to vote and have one.</summary>
    public int[] Exposed { get; } = new int[classes.Sizes.Length];

    public int AllUnexposed { get; private set; }

    public void Begin(ReadOnlySpan<int> voters)
    {
        classes.Sizes.CopyTo(Unexposed, 0);
        Array.Clear(Exposed);
        AllUnexposed = classes.Users;
        for (int vote = 0; vote < voters.Length; vote++)
        {
            _users[voters[vote]].Order = vote + 1;
        }
    }

    /// <summary>The index of the user's vote in this story, or -1.</summary>
    public int VoteOf(int user) => _users[user].Order - 1;

    public int FriendsOf(int user) => _users[user].Friends;

    public void Expose(int fan)
    {
        if (_users[fan].Friends++ == 0)
        {
            _touched.Add(fan);
            Move(classes[fan], 1);
        }
    }

    public void Lapse(int fan)
    {
        _peaks ??= new int[_users.Length];
        _peaks[fan] = Math.Max(_peaks[fan], _users[fan].Friends);
        if (--_users[fan].Friends == 0)
        {
            Move(classes[fan], -1);
        }
    }

    public void Vote(int voter)
    {
        if (_users[voter].Friends == 0)
        {
            Move(classes[voter], 1);
        }

        Exposed[classes[voter]]--;
    }

    /// <summary>Reads off the story's exposure curve, and forgets the story.</summary>
    public (int Exposed, int Votes)[] End(ReadOnlySpan<int> voters)
    {
        var curve = new (int Exposed, int Votes)[voters.Length + 1];
        foreach (int voter in voters)
        {
            curve[_users[voter].Friends].Votes++;
            _users[voter].Order = 0;
        }

        // A user who was exposed again after a lapse comes twice, and has nothing left the second time.
        int most = 0;
        foreach (int user in _touched)
        {
            int peak = Math.Max(_users[user].Friends, _peaks?[user] ?? 0);
            (most, _users[user].Friends) = (Math.Max(most, peak), 0);
            _peaks?[user] = 0;
            curve[peak].Exposed++;
        }

        for (int friends = most; friends > 1; friends--)
        {
            curve[friends - 1].Exposed += curve[friends].Exposed;
        }

        curve[0].Exposed = _users.Length;
        _touched.Clear();
        return curve[..(most + 1)];
    }

    private void Move(int kind, int toExposed)
    {
        Exposed[kind] += toExposed;
        Unexposed[kind] -= toExposed;
        AllUnexposed -= toExposed;
    }
}
