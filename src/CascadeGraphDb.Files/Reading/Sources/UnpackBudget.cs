using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>Counts what one file unpacks to, over all its entries and layers, and refuses it past the limit.</summary>
internal sealed class UnpackBudget(string name, ReadLimits limits, Func<long> packedBytes)
{
    private long _spent;

    public void Spend(long bytes)
    {
        Check(bytes);
        _spent += bytes;
    }

    /// <summary>Refuses at once a size that the file itself declares.</summary>
    public void Check(long bytes)
    {
        long limit = limits.UnpackedBytes(packedBytes());
        if (bytes > limit - _spent)
        {
            throw new InputException(
                $"{name} unpacks to more than {Say.Number(limit >> 20)} MB. "
                + "If that is right, raise ReadLimits.UnpackedMegabytes.");
        }
    }
}
