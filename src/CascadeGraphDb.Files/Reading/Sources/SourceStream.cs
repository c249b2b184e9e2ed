using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Reads a stream forwards, lets its first bytes be seen beforehand, and shows each read to a watcher.
/// </summary>
/// <param name="inner">The stream, which stays open.</param>
/// <param name="packedName">For a stream that unpacks, the name of the file to blame when it fails.</param>
/// <param name="watch">Sees all the bytes, and an empty span at the end.</param>
internal sealed class SourceStream(Stream inner, string? packedName, Action<ReadOnlySpan<byte>> watch) : Stream
{
    private const int HeadBytes = 512;

    private readonly byte[] _head = new byte[8 * HeadBytes];
    private Stream _inner = inner;
    private int _headLength, _headRead;
    private bool _ended;

    /// <summary>Gives the stream that goes on where one has ended, or null at the very end.</summary>
    public Func<Stream?>? Following { get; init; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Libraries fail on damaged bytes in many ways, and all of them mean the same.</summary>
    public static T Blaming<T>(string name, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw Damaged(name, exception);
        }
    }

    /// <summary>The first bytes. A live pipe is waited on for only as many as tell an encoding.</summary>
    public ReadOnlySpan<byte> Head(bool live)
    {
        while (_headLength < (live ? 4 : HeadBytes) && ReadInner(_head.AsSpan(_headLength)) is > 0 and var count)
        {
            _headLength += count;
        }

        return _head.AsSpan(0, _headLength);
    }

    /// <summary>Whether there is another byte to read.</summary>
    public bool HasMore()
    {
        if (_headRead == _headLength)
        {
            (_headRead, _headLength) = (0, ReadInner(_head));
        }

        return _headRead < _headLength;
    }

    /// <summary>The same bytes for a format that needs to seek: the file itself, or else a temporary copy.</summary>
    public Stream Seekable()
    {
        if (packedName is null && _inner.CanSeek && _inner.Position == _headLength)
        {
            _inner.Position = 0;
            return _inner;
        }

        string path = Path.GetTempFileName();
        var copy = new FileStream(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        try
        {
            CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    public override int Read(Span<byte> buffer)
    {
        if (_headRead == _headLength)
        {
            return ReadInner(buffer);
        }

        int count = Math.Min(buffer.Length, _headLength - _headRead);
        _head.AsSpan(_headRead, count).CopyTo(buffer);
        _headRead += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int ReadByte() => HasMore() ? _head[_headRead++] : -1;

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private static bool IsDamage(Exception exception) =>
        exception is not (InputException or OperationCanceledException);

    private static InputException Damaged(string name, Exception cause) =>
        new($"{name} is damaged or cut short, or of a variety that is not supported: {Say.Clip(cause.Message)}", cause);

    private int ReadInner(Span<byte> buffer)
    {
        if (_ended || buffer.IsEmpty)
        {
            return 0;
        }

        try
        {
            int count = _inner.Read(buffer);
            while (count == 0 && Following?.Invoke() is { } next)
            {
                count = (_inner = next).Read(buffer);
            }

            _ended = count == 0;
            watch(buffer[..count]);
            return count;
        }
        catch (Exception exception) when (packedName is not null && IsDamage(exception))
        {
            throw Damaged(packedName, exception);
        }
    }
}
