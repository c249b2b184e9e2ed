using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files.Tests;

/// <summary>Reads bytes as standard input, and spells what was read so that a test can state it in a line.</summary>
internal static class Reader
{
    public static readonly InputFiles PipedVotes = new() { Votes = ["-"] }, PipedFans = new() { Fans = ["-"] };

    public static byte[] Bytes(this string text) => Encoding.UTF8.GetBytes(text);

    public static ReadOptions Piping(byte[] bytes, ReadOptions? options = null) =>
        (options ?? new()) with { OpenStandardInput = () => new MemoryStream(bytes) };

    public static ReadOptions Naming(string columns) => new()
    {
        Columns = columns.Split(',').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]),
    };

    public static NetworkInput Read(InputFiles files, string text, ReadOptions? options = null) =>
        NetworkReader.Read(files, Piping(text.Bytes(), options));

    public static string Votes(string text, ReadOptions? options = null) => Votes(text.Bytes(), options);

    public static string Votes(byte[] bytes, ReadOptions? options = null) =>
        Votes(NetworkReader.Read(PipedVotes, Piping(bytes, options)).Network);

    /// <summary>"story/user@seconds", by story and then in order of activation.</summary>
    public static string Votes(Network network) => string.Join(' ', network.StoryIds.SelectMany((id, story) =>
        network.VotersOf(story).ToArray().Zip(
            network.TimesOf(story).ToArray(),
            (user, at) => FormattableString.Invariant($"{id}/{network.UserIds[user]}@{at / 1e6m}"))));

    public static string Parents(string text, ReadOptions? options = null) =>
        Parents(Read(PipedVotes, text, options).Network);

    /// <summary>"story/user", with "&lt;parent" where the vote names one.</summary>
    public static string Parents(Network network) => string.Join(' ', network.StoryIds.SelectMany((id, story) =>
        network.VotersOf(story).ToArray().Select((user, vote) =>
            $"{id}/{network.UserIds[user]}<{network.StatedParentOf(story, vote)}".TrimEnd('<'))));

    public static string Links(string text, ReadOptions? options = null) =>
        Links(Read(PipedFans, text, options).Network);

    /// <summary>"fan>friend", sorted, with any "@since" and "*alpha".</summary>
    public static string Links(Network network) => string.Join(' ', network.UserIds
        .SelectMany((fan, user) => network.Links.FriendsOf(user).ToArray().Select((friend, index) =>
        {
            LinkDetail detail = network.Links.DetailsOf(user).IsEmpty ? default : network.Links.DetailsOf(user)[index];
            return $"{fan}>{network.UserIds[friend]}"
                + (detail.Since is { } since ? $"@{since / Instant.Second}" : "")
                + (detail.Alpha is { } alpha ? FormattableString.Invariant($"*{alpha}") : "");
        }))
        .Order(StringComparer.Ordinal));

    public static void Refuses(Func<object> read, params string[] words)
    {
        string message = Assert.ThrowsAny<InputException>(read).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}
