using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>The parts of a folder, an archive or a workbook that do not hold the kind that is being read.</summary>
internal sealed class PassedOver(string container, FileKind kind)
{
    private readonly List<(string Name, InputException? Doubt)> _parts = [];
    private InputException? _refusal;

    /// <summary>Why nothing at all could be read.</summary>
    public InputException Refusal => _refusal ?? new InputException($"{container} has no such sheet or entry.");

    /// <param name="part">The part.</param>
    /// <param name="why">What would be said if it were the only one.</param>
    /// <param name="isOtherKind">Whether it is known to hold something else.</param>
    public void Add(Part part, InputException? why, bool isOtherKind)
    {
        _parts.Add((part.Name, isOtherKind ? null : why));
        _refusal = _refusal is null || (!isOtherKind && _parts.Count(each => each.Doubt is not null) == 1)
            ? why
            : _refusal;
    }

    /// <summary>Lists them, and warns of one that is named like a part that was read, and so was meant to be.</summary>
    public void Tell(Sheet last)
    {
        if (_parts.Count > 0)
        {
            IEnumerable<string> names = _parts.Select(part => part.Name[Math.Min(part.Name.Length, container.Length)..]
                .TrimStart('#', '/', '\\'));
            last.Notes.Add($"Passed over what holds no {Say.Kind(kind)}: {Say.Clip(string.Join(", ", names))}.");
        }

        if (_parts.FindAll(part => part.Doubt is not null && Pattern(part.Name) == Pattern(last.Name))
            is [var first, ..] siblings)
        {
            last.Warnings.Add($"Passed over {Say.Count(siblings.Count, "file")} with a name like the rest's. "
                + $"The first: {first.Doubt!.Message}");
        }
    }

    private static string Pattern(string name) => string.Concat(name.Where(each => !char.IsAsciiDigit(each)));
}
