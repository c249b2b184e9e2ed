using System.Diagnostics.CodeAnalysis;

namespace CascadeGraphDb.Files;

/// <summary>One vote of a stream.</summary>
/// <param name="User">Who voted.</param>
/// <param name="Story">On what.</param>
/// <param name="At">The <see cref="Engine.Instant"/> of the vote.</param>
/// <param name="Line">Its line in the stream, from 1.</param>
public readonly record struct Vote(string User, string Story, long At, long Line)
{
    /// <summary>The user whom it came from, if it names one or a post that came earlier in the stream.</summary>
    public string? Parent { get; init; }
}

/// <summary>Reads votes from a live pipe.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "A stream of votes is what the field calls it.")]
public static class VoteStream
{
    /// <summary>
    /// Hands over each vote as soon as its line has arrived, until the stream ends. Nothing is read ahead, so the
    /// first vote settles the unit of time, and dates that can be read both ways need an option.
    /// </summary>
    /// <exception cref="Engine.InputException">The text is ambiguous, or has a bad row.</exception>
    public static void Read(Stream input, ReadOptions options, Action<Vote> take)
    {
        string name = Unpacker.NameOf(InputFiles.StandardInput);
        using var reading = new Reading(options, CancellationToken.None);
        bool isEmpty = false;
        IEnumerable<Part> parts = Unpacker.Open(input, name, wanted: null, live: true, reading)
            .Where(part => !(isEmpty = part.Lines is not null && string.IsNullOrWhiteSpace(part.Lines.Head())));
        try
        {
            reading.Report(reading.Read(parts, name, FileKind.Votes, Reader, isOnlyPath: true));
        }
        catch (Engine.InputException) when (isEmpty)
        {
            // A pipe that closes without a word has had no votes, which is no fault.
        }

        Action Reader(Sheet sheet) => RowReaders.Votes(sheet, new Threads(
            (user, story, at, parent) => take(
                new Vote($"{user}", $"{story}", at, sheet.Rows.Line) { Parent = parent.IsEmpty ? null : $"{parent}" }),
            isLive: true));
    }
}
