using System.Runtime.CompilerServices;

namespace CascadeGraphDb.Files;

/// <summary>Gathers UTF-8 text in pooled buffers, and emits each as it fills.</summary>
internal sealed class TextBlocks(Action<byte[], int> write, Action<Block> emit)
{
    private byte[] _buffer = [];
    private int _length;

    /// <summary>Room for at least so many bytes. Say with <see cref="Advance"/> how many were used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int bytes)
    {
        if (_buffer.Length - _length < bytes)
        {
            Flush();
            _buffer = BlockMemory.Rent(bytes);
        }

        return _buffer.AsSpan(_length);
    }

    public void Advance(int bytes) => _length += bytes;

    public void Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(Reserve(text.Length));
        _length += text.Length;
    }

    public void Flush()
    {
        if (_length == 0)
        {
            return;
        }

        var (buffer, length) = (_buffer, _length);
        (_buffer, _length) = ([], 0);
        emit(new Block(WriteAndReturn, buffer.Length));

        void WriteAndReturn()
        {
            write(buffer, length);
            BlockMemory.Return(buffer);
        }
    }
}
