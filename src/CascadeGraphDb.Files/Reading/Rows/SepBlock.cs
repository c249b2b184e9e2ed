using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using nietras.SeparatedValues;

namespace CascadeGraphDb.Files;

/// <summary>A block of whole lines that have no quotes, split by Sep. It starts on its first row.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The reader holds only pooled arrays, returned at its end.")]
internal sealed class SepBlock
{
    private readonly SepReader _reader;
    private bool _isPutBack, _hasEnded;

    public SepBlock(ReadOnlySpan<char> text, char separator)
    {
        _reader = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = true,
        }.From(new PooledText(text));
        Next();
    }

    public SepReader.Row Row => _reader.Current;

    public int Count => _reader.Current.ColCount;

    public string Text => _reader.Current.Span.ToString();

    public ReadOnlySpan<char> this[int column] => _reader.Current[column].Span;

    /// <summary>Lets the current row be the next one too.</summary>
    public void PutBack() => _isPutBack = true;

    public bool Next()
    {
        if (_isPutBack || (!_hasEnded && _reader.MoveNext()))
        {
            _isPutBack = false;
            return true;
        }

        _reader.Dispose();
        _hasEnded = true;
        return false;
    }

    /// <summary>A copy in pooled memory, since strings would make twice the file's size in garbage.</summary>
    private sealed class PooledText : TextReader
    {
        private char[] _text;
        private int _start, _end;

        public PooledText(ReadOnlySpan<char> text)
        {
            (_text, _end) = (ArrayPool<char>.Shared.Rent(text.Length), text.Length);
            text.CopyTo(_text);
        }

        public override int Read(Span<char> buffer)
        {
            int count = Math.Min(buffer.Length, _end - _start);
            _text.AsSpan(_start, count).CopyTo(buffer);
            if ((_start += count) == _end && count > 0)
            {
                ArrayPool<char>.Shared.Return(_text);
                (_text, _start, _end) = ([], 0, 0);
            }

            return count;
        }

        public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));
    }
}
