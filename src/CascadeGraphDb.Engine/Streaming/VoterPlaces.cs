namespace CascadeGraphDb.Engine;

/// <summary>Where in a story each user's vote is.</summary>
internal sealed class VoterPlaces
{
    private readonly Dictionary<int, int> _users = [];
    private readonly Dictionary<string, int> _strangers = [];

    /// <summary>
    /// Some 32 bits for each voter, of which one is set. Most friends have not voted, and this says so without
    /// the dictionary's cache misses.
    /// </summary>
    private ulong[] _filter = new ulong[1];

    /// <summary>The place of the vote of the user with this number, or -1.</summary>
    public int Of(int user) =>
        (_filter[WordOf(user)] & (1UL << user)) != 0 && _users.TryGetValue(user, out int place) ? place : -1;

    public int Of(Voter vote) => vote.User == Voter.Stranger
        ? _strangers.GetValueOrDefault(vote.Id, -1)
        : Of(vote.User);

    public void Add(Voter vote, int place)
    {
        if (vote.User == Voter.Stranger)
        {
            _strangers.Add(vote.Id, place);
            return;
        }

        _users.Add(vote.User, place);
        Mark(vote.User);
        if (_users.Count > 4 * _filter.Length)
        {
            _filter = new ulong[4 * _filter.Length];
            foreach (int user in _users.Keys)
            {
                Mark(user);
            }
        }
    }

    public bool Remove(Voter vote) => vote.User == Voter.Stranger
        ? _strangers.Remove(vote.Id)
        : _users.Remove(vote.User);

    private int WordOf(int user) => (user >> 6) & (_filter.Length - 1);

    private void Mark(int user) => _filter[WordOf(user)] |= 1UL << user;
}
