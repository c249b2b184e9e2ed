using System.Globalization;
using System.Text;

namespace CascadeGraphDb.Graph;

/// <summary>Turns a file's ids, which are text, into the type of id that the graph uses.</summary>
internal static class NodeKeys
{
    /// <summary>Neo4j cannot index a value of much more than this.</summary>
    private const int LongestIdBytes = 8000;

    /// <summary>The integer that prints as this id, if there is one. 007 has none.</summary>
    public static long? AsInteger(string id) =>
        long.TryParse(id, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number)
        && Values.IdText(number) == id
            ? number
            : null;

    /// <summary>The ids in a graph that this text may stand for.</summary>
    public static object[] Possible(string id) => AsInteger(id) is { } number ? [id, number] : [id];

    public static object[] Of(IEnumerable<string> ids, bool integers, string kind) => [.. ids.Select(object (id) =>
    {
        if (Encoding.UTF8.GetByteCount(id) > LongestIdBytes)
        {
            throw new UnfitNetworkException(
                $"The {kind} id '{id[..40]}...' is too long to index: a graph takes {LongestIdBytes} bytes.");
        }

        return !integers ? id : AsInteger(id)
            ?? throw new UnfitNetworkException($"This graph's {kind} ids are integers, and '{id}' is not one.");
    })];
}
