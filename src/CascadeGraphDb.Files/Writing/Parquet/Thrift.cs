using System.Buffers;
using System.Text;

namespace CascadeGraphDb.Files;

/// <summary>A struct in Thrift's compact protocol, in which Parquet has its page headers and its footer.</summary>
/// <param name="fields">By rising id: bool, int, long, text, bytes, a struct, a list, or null for none.</param>
internal sealed class Thrift(params (int Id, object? Value)[] fields)
{
    /// <summary>Seven bits in each byte, the lowest first.</summary>
    public static void WriteVarint(IBufferWriter<byte> output, ulong value)
    {
        Span<byte> bytes = output.GetSpan(10);
        int length = 0;
        for (; value >= 0x80; value >>= 7)
        {
            bytes[length++] = (byte)(value | 0x80);
        }

        bytes[length] = (byte)value;
        output.Advance(length + 1);
    }

    public void WriteTo(IBufferWriter<byte> output)
    {
        int last = 0;
        foreach (var (id, value) in fields)
        {
            if (value is not null)
            {
                // No step between two of Parquet's ids needs the long form.
                output.Write([(byte)(((id - last) << 4) | TypeOf(value))]);
                Write(output, value);
                last = id;
            }
        }

        output.Write([(byte)0]);
    }

    private static int TypeOf(object value) => value switch
    {
        true => 1,
        false => 2,
        int => 5,
        long => 6,
        string or byte[] => 8,
        object[] => 9,
        _ => 12,
    };

    private static void Write(IBufferWriter<byte> output, object value)
    {
        switch (value)
        {
            case int or long:
                long number = value is int small ? small : (long)value;
                WriteVarint(output, (ulong)((number << 1) ^ (number >> 63)));
                break;
            case string text:
                Write(output, Encoding.UTF8.GetBytes(text));
                break;
            case byte[] bytes:
                WriteVarint(output, (ulong)bytes.Length);
                output.Write(bytes);
                break;
            case object[] items:
                output.Write([(byte)((Math.Min(items.Length, 15) << 4) | TypeOf(items.FirstOrDefault(new Thrift())))]);
                if (items.Length >= 15)
                {
                    WriteVarint(output, (ulong)items.Length);
                }

                Array.ForEach(items, item => Write(output, item));
                break;
            case Thrift nested:
                nested.WriteTo(output);
                break;
        }
    }
}
