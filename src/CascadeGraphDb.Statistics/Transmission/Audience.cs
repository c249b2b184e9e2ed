using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Statistics.Inference;

/// <summary>
/// Who has voted on a story and who has been exposed to it, as it is replayed. It serves one thread. Nearly all
/// exposures are of users who never vote, and each of those costs two increments.
/// </summary>
internal sealed class Audience(UserClasses classes)
{
    private const int Batch = 128;

    /// <summary>By user, the cell of the user's class and live exposures. A voter has ~ of the vote's index.</summary>
    private readonly int[] _cells = [.. classes.FirstCellOfUser];

    /// <summary>By cell, how often a user left it through one more exposure, or through a lapse.</summary>
    private readonly int[] _risen = new int[classes.Cells], _fallen = new int[classes.Cells];

    /// <summary>By class, those who have voted, and those of them who were exposed then.</summary>
    private readonly (int All, int Exposed)[] _voted = new (int, int)[classes.Sizes.Length];
    private readonly List<int> _votesMet = [];
    private int[] _friends = [];
    private long _exposures;

    /// <summary>By class, the users who are yet to vote and have no live exposure, at the last head count.</summary>
    public int[] Unexposed { get; } = new int[classes.Sizes.Length];

    /// <summary>By class, those who are yet to vote and have one.</summary>
    public int[] Exposed { get; } = new int[classes.Sizes.Length];

    public int AllUnexposed { get; private set; }

    public void Begin(ReadOnlySpan<int> voters)
    {
        (_friends, _exposures) = (new int[voters.Length], 0);
        Array.Clear(_voted);
        for (int vote = 0; vote < voters.Length; vote++)
        {
            _cells[voters[vote]] = ~vote;
        }
    }

    /// <summary>The index of the user's vote in this story, or a negative number.</summary>
    public int VoteOf(int user) => ~_cells[user];

    /// <summary>The live exposures of the user who casts this vote.</summary>
    public int FriendsOf(int vote) => _friends[vote];

    /// <summary>
    /// Adds an exposure (step 1) or a lapse (step -1) to each fan who never votes, and lists the votes of the others.
    /// </summary>
    public List<int> ShiftNonVoters(ReadOnlySpan<int> fans, int step)
    {
        var (cells, moves) = (_cells, step > 0 ? _risen : _fallen);
        _votesMet.Clear();
        _exposures += fans.Length;
        for (int start = 0; start < fans.Length; start += Batch)
        {
            // Reading a batch first, with no write between, lets its waits for memory overlap.
            ReadOnlySpan<int> batch = fans.Slice(start, Math.Min(Batch, fans.Length - start));
            int signs = 0;
            foreach (int fan in batch)
            {
                signs |= cells[fan];
            }

            foreach (int fan in batch)
            {
                int cell = cells[fan];
                if (signs < 0 && cell < 0)
                {
                    _votesMet.Add(~cell);
                    continue;
                }

                cells[fan] = cell + step;
                moves[cell]++;
            }
        }

        return _votesMet;
    }

    public void ShiftVoter(int user, int vote, int step)
    {
        (step > 0 ? _risen : _fallen)[classes.FirstCellOfUser[user] + _friends[vote]]++;
        _friends[vote] += step;
    }

    public void Vote(int user, int vote)
    {
        ref var voted = ref _voted[classes[user]];
        voted = (voted.All + 1, voted.Exposed + Math.Sign(_friends[vote]));
    }

    public void CountHeads()
    {
        int all = 0;
        for (int kind = 0; kind < _voted.Length; kind++)
        {
            int first = classes.FirstCells[kind];
            Exposed[kind] = _risen[first] - _fallen[first + 1] - _voted[kind].Exposed;
            all += Unexposed[kind] = classes.Sizes[kind] - _voted[kind].All - Exposed[kind];
        }

        AllUnexposed = all;
    }

    /// <summary>Reads off the story's exposure curve, and forgets the story.</summary>
    public (int Exposed, int Votes)[] End(ReadOnlySpan<int> voters, FanGraph links)
    {
        var curve = new (int Exposed, int Votes)[voters.Length + 1];
        curve[0].Exposed = _cells.Length;
        Array.ForEach(_friends, friends => curve[friends].Votes++);
        foreach (int first in classes.FirstCells)
        {
            for (int cell = first; _risen[cell] > 0; cell++)
            {
                curve[cell - first].Exposed += _fallen[cell + 1];
                curve[cell - first + 1].Exposed += _risen[cell];
                _risen[cell] = _fallen[cell + 1] = 0;
            }
        }

        Forget(voters, links);
        return curve[..(1 + Array.FindLastIndex(curve, point => point.Exposed > 0))];
    }

    /// <summary>One copy of all users is quicker than many scattered writes.</summary>
    private void Forget(ReadOnlySpan<int> voters, FanGraph links)
    {
        if (_exposures > _cells.Length / 32)
        {
            classes.FirstCellOfUser.CopyTo(_cells, 0);
            return;
        }

        foreach (int voter in voters)
        {
            _cells[voter] = classes.FirstCellOfUser[voter];
            foreach (int fan in links.FansOf(voter))
            {
                _cells[fan] = classes.FirstCellOfUser[fan];
            }
        }
    }
}
