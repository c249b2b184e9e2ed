using System.Buffers;

namespace CascadeGraphDb.Files;

/// <summary>The buffers of blocks. The shared pool keeps too few for a full queue, and each new one is slow.</summary>
internal static class BlockMemory
{
    private const int UsualBytes = 256 * 1024, MostKept = 640;

    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(UsualBytes, MostKept);

    public static byte[] Rent(int leastBytes) => Pool.Rent(Math.Max(leastBytes, UsualBytes));

    public static void Return(byte[] buffer) => Pool.Return(buffer);
}
