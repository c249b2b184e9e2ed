using CascadeGraphDb.Engine;
using CsCheck;
using static CascadeGraphDb.Files.Tests.Reader;

namespace CascadeGraphDb.Files.Tests;

/// <summary>
/// A valid file, damaged at random, gives a result or an error that names it. Nothing else may happen.
/// </summary>
public class MutationTests
{
    private static readonly Gen<(int Kind, int Place, byte Value)[]> Mutations = Gen.Select(
        Gen.Int[0, 4],
        Gen.Int[0, 1 << 20],
        Gen.OneOf(Gen.Byte, Gen.Char["\"\n\r,; \t.-:/#%{}[]09e"].Select(character => (byte)character))).Array[1, 4];

    [Theory]
    [InlineData("user,story,time\nuno,s,1710412200\n\"b,c\",s,1710412201.5\n")]
    [InlineData("user;story;date;time\nuno;s;13/03/2024;10:30\nduo;s;01/03/2024;9:00 PM\n")]
    [InlineData("user,story,time\nuno,s,2024-03-14T10:30:00.5Z\nduo,s,Thu Mar 14 10:30:00 +0000 2024\n")]
    [InlineData("fan,friend,since,alpha,mutual\na,b,5,0.5,1\nc,d,,,0\n")]
    [InlineData("\"1\",\"1246000000\",\"1\",\"2\"\r\"0\",\"0\",\"3\",\"1\"\r")]
    [InlineData("% sym\n1 2 1 5\n2 3 1 6\n")]
    [InlineData("a b 5,c 9,\nd e 3,\n")]
    [InlineData("1,a\n2,b\n\n2,1.5,1,0.0\nx;1,3\n")]
    [InlineData("1,a\n2,b\n\n1,2\n")]
    [InlineData("story,title,score\ns,\"A, b\",1.5\n")]
    [InlineData("user;weight\na;1,5\nb;1.200\n")]
    [InlineData("size\n1.5\n2\n")]
    [InlineData("{\"user\":{\"id\":1},\"story\":\"s\",\"time\":1}\n{\"fan\":\"\\u00e9\",\"friend\":[2]}\n")]
    [InlineData("[{\"user\":1,\"story\":\"s\",\"time\":1},\n{\"user\":2,\"story\":\"s\",\"time\":2}]")]
    [InlineData("user,story,year,month,day,hour,parent,id\na,s,2024,3,14,10,,1\nb,s,2024,3,15,9,1,2\n")]
    [InlineData("s\ta\t1500000000\t2\ta:0 a/b:10\nt\ta\t1500000000\t1\ta:0\n")]
    [InlineData("['ROOT', 'ROOT', '0.0']->['a', '7', '0.0']\n['a', '7', '0.0']->['b', '7', '0.3']\n")]
    [InlineData("x 1500000000,1 1500000009,2\ny 1500000005,2\n")]
    [InlineData(GraphLayoutTests.Gml)]
    [InlineData(GraphLayoutTests.GraphML)]
    [InlineData(GraphLayoutTests.Pajek)]
    [InlineData(GraphLayoutTests.Matrix)]
    [InlineData(ServiceTests.Reddit)]
    public Task Text(string text) => InTime(() => Mutate(text.Bytes(), Enum.GetValues<FileKind>(), cases: 100));

    [Theory]
    [InlineData(ServiceTests.TwitterV1)]
    [InlineData(ServiceTests.TwitterV2)]
    [InlineData(ServiceTests.Jetstream)]
    public Task Records(string text) =>
        InTime(() => Mutate(ServiceTests.Lines(text).Bytes(), [FileKind.Votes, FileKind.Fans], cases: 100));

    [Theory]
    [MemberData(nameof(FormatTests.Formats), MemberType = typeof(FormatTests))]
    public Task Packed(string format) => InTime(() => Mutate(FormatTests.Sample(format), [FileKind.Votes], cases: 150));

    /// <summary>Turns a hang into a failure.</summary>
    private static Task InTime(Action test) => Task.Run(test).WaitAsync(TimeSpan.FromMinutes(2));

    private static void Mutate(byte[] valid, FileKind[] kinds, int cases) => Mutations.Check(
        mutations =>
        {
            byte[] bytes = mutations.Aggregate(valid, Apply);
            ReadOptions options = Piping(bytes, new() { SkipBadRows = mutations.Length % 2 == 0 });
            Survives(() => NetworkReader.Inspect("-", options));
            Assert.All(kinds, kind => Survives(() => kind switch
            {
                FileKind.Votes => NetworkReader.Read(PipedVotes, options),
                FileKind.Fans => NetworkReader.Read(PipedFans, options),
                FileKind.Stories => NetworkReader.Read(new() { Stories = ["-"] }, options),
                FileKind.Weights => NetworkReader.Read(new() { Weights = ["-"] }, options),
                _ => ValueReader.Read("-", options),
            }));
        },
        cases);

    private static void Survives(Func<object> read)
    {
        try
        {
            Assert.NotNull(read());
        }
        catch (InputException exception)
        {
            Assert.Contains("standard input", exception.Message);
        }
    }

    private static byte[] Apply(byte[] bytes, (int Kind, int Place, byte Value) mutation)
    {
        int at = mutation.Place % Math.Max(1, bytes.Length), next = Math.Min(at + 1, bytes.Length);
        return mutation.Kind switch
        {
            0 => [.. bytes[..at], mutation.Value, .. bytes[at..]],
            1 => [.. bytes[..at], .. bytes[next..]],
            2 when mutation.Value % 4 == 0 => bytes[..at],
            2 => [.. bytes[..at], .. bytes[Math.Max(0, at - (mutation.Value % 16))..]],
            _ => [.. bytes[..at], mutation.Value, .. bytes[next..]],
        };
    }
}
