using System.Security.Cryptography;
using System.Text;

namespace CascadeGraphDb.Graph;

/// <summary>
/// The users whom loads pass over, kept as salted hashes so that the graph does not name them. There is one list for
/// each salt, and more than one salt only if the first two removals ran at once.
/// </summary>
internal sealed class ForgottenUsers(Session session, Dictionary<string, HashSet<string>> hashesBySalt)
{
    public bool IsEmpty => hashesBySalt.Values.All(hashes => hashes.Count == 0);

    public static async Task<ForgottenUsers> ReadAsync(Session session, CancellationToken cancellation) => new(
        session,
        (await session.RunAsync("sync/forget/read-hashes", null, cancellation))
            .GroupBy(row => (string)row[0]!, row => Values.List(row[1]).Cast<string>())
            .ToDictionary(lists => lists.Key, lists => lists.SelectMany(hashes => hashes).ToHashSet()));

    public bool Contains(string id) =>
        hashesBySalt.Any(list => list.Value.Count > 0 && list.Value.Contains(Hash(list.Key, id)));

    public Task AddAsync(IEnumerable<string> ids, CancellationToken cancellation)
    {
        string salt = hashesBySalt.Keys.FirstOrDefault() ?? RandomNumberGenerator.GetHexString(32, lowercase: true);
        return SendAsync("sync/forget/add-hashes", salt, ids.Where(id => !Contains(id)), cancellation);
    }

    public async Task RemoveAsync(IReadOnlyList<string> ids, CancellationToken cancellation)
    {
        foreach (string salt in hashesBySalt.Keys)
        {
            await SendAsync("sync/forget/remove-hashes", salt, ids, cancellation);
        }
    }

    private static string Hash(string salt, string id) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(salt + id)));

    private Task<Rows> SendAsync(string name, string salt, IEnumerable<string> ids, CancellationToken cancellation) =>
        session.RunOverAsync(name, ids.Select(id => Hash(salt, id)), new() { ["salt"] = salt }, cancellation);
}
