using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// One of several parts of the stories, split by a hash of their ids that is the same on every machine.
/// </summary>
public sealed record Shard
{
    /// <summary>Names a part. They are numbered from 0, as the pods of a Kubernetes Indexed Job are.</summary>
    public Shard(int index, int count) => (Index, Count) = index >= 0 && index < count
        ? (index, count)
        : throw new InputException($"A shard I/N needs I from 0 to N - 1, such as 0/4, not {index}/{count}.");

    /// <summary>All the stories.</summary>
    public static Shard Whole { get; } = new(0, 1);

    /// <summary>This part's number.</summary>
    public int Index { get; }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>Reads <c>I/N</c>.</summary>
    public static Shard Parse(string text) => text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        ? new Shard(index, count)
        : throw new InputException($"A shard is written I/N, such as 0/4, not '{text}'.");

    /// <summary>
    /// Whether the first 8 bytes of the id's SHA-256, big-endian, leave this part's number modulo the count.
    /// </summary>
    public bool Contains(string storyId) => Count == 1 || HashOf(storyId) % (ulong)Count == (ulong)Index;

    /// <summary><c>I/N</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    private static ulong HashOf(string storyId) =>
        BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(storyId)));
}
