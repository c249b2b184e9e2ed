using System.Diagnostics.CodeAnalysis;

namespace CascadeGraphDb.Files;

/// <summary>One vote of a stream.</summary>
/// <param name="User">Who voted.</param>
/// <param name="Story">On what.</param>
/// <param name="At">The <see cref="Engine.Instant"/> of the vote.</param>
/// <param name="Line">Its line in the stream, from 1.</param>
public readonly record struct Vote(string User, string Story, long At, long Line);

/// <summary>Reads votes from a live pipe.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "A stream of votes is what the field calls it.")]
public static class VoteStream
{
    /// <summary>Hands over each vote as soon as its line has arrived, until the stream ends.</summary>
    public static void Read(Stream input, ReadOptions options, Action<Vote> take)
    {
        using var reader = new StreamReader(input, leaveOpen: true);
        List<string> header = [.. (reader.ReadLine() ?? "").Split(',')];
        for (long line = 2; reader.ReadLine()?.Split(',') is { } cells; line++)
        {
            long at = NetworkReader.Time(cells[header.IndexOf("time")]);
            take(new Vote(cells[header.IndexOf("user")], cells[header.IndexOf("story")], at, line));
        }
    }
}
