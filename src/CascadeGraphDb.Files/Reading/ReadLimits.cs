using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>The sizes past which a file is refused. One out of range throws <see cref="InputException"/>.</summary>
public sealed record ReadLimits
{
    /// <summary>The characters in a line, or in a row whose quotes span lines. The default is 32 million.</summary>
    public int LineLength
    {
        get;
        init => field = InRange(value, 500_000_000, "line length");
    } = 32_000_000;

    /// <summary>The characters in an id. The default is 2,048, which a Neo4j index takes in any script.</summary>
    public int IdLength
    {
        get;
        init => field = InRange(value, 100_000_000, "id length");
    } = 2048;

    /// <summary>How deep JSON may nest. The default is 64.</summary>
    public int JsonDepth
    {
        get;
        init => field = InRange(value, 1000, "JSON nesting");
    } = 64;

    /// <summary>
    /// The megabytes that one packed file may unpack to. The default is 256 or 200 times the file's own size,
    /// whichever is more, up to 32,768.
    /// </summary>
    public int? UnpackedMegabytes
    {
        get;
        init => field = value is { } limit ? InRange(limit, int.MaxValue, "unpacked size") : null;
    }

    internal long UnpackedBytes(long packedBytes) =>
        (long?)UnpackedMegabytes << 20 ?? Math.Clamp(200 * packedBytes, 256L << 20, 32_768L << 20);

    private static int InRange(int value, int most, string name) => value >= 1 && value <= most
        ? value
        : throw new InputException(FormattableString.Invariant($"The limit on {name} must be from 1 to {most:N0}."));
}
