using System.Diagnostics.CodeAnalysis;
using nietras.SeparatedValues;

namespace CascadeGraphDb.Files;

/// <summary>A block of whole lines that have no quotes, split by Sep. It starts on its first row.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The reader holds only pooled arrays, returned at its end.")]
internal sealed class SepBlock
{
    private readonly SepReader _reader;
    private bool _isPutBack, _hasEnded;

    public SepBlock(string text, char separator)
    {
        _reader = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = true,
        }.FromText(text);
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
}
