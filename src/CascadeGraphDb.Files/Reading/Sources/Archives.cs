using System.Formats.Tar;
using CascadeGraphDb.Engine;
using ICSharpCode.SharpZipLib.BZip2;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.GZip;
using ICSharpCode.SharpZipLib.Zip;
using ZstdSharp;
using ZstdSharp.Unsafe;
using static CascadeGraphDb.Files.SourceStream;

namespace CascadeGraphDb.Files;

/// <summary>Opens packed files. Entries are only ever read as streams, so their names never become paths.</summary>
internal static class Archives
{
    /// <summary>The framework's own GZipStream takes a download that was cut short for a whole one.</summary>
    public static IEnumerable<Part> Gzip(SourceStream source, Origin origin) => Unpacker.PartsOf(
        new SourceStream(new GZipInputStream(source, 64 * 1024), origin.Name, read => origin.Budget.Spend(read.Length)),
        origin.Inside("gzip"));

    /// <summary>Parallel packers write several streams end to end, and the library reads one.</summary>
    public static IEnumerable<Part> Bzip2(SourceStream source, Origin origin) => Unpacker.PartsOf(
        new SourceStream(Stream.Null, origin.Name, read => origin.Budget.Spend(read.Length))
        {
            Following = () => source.HasMore() ? new BZip2InputStream(source) : null,
        },
        origin.Inside("bzip2"));

    public static IEnumerable<Part> Zstd(SourceStream source, Origin origin)
    {
        // Reddit's dumps have the longest window that the format allows, 2 GB.
        using var zstd = new DecompressionStream(source);
        zstd.SetParameter(ZSTD_dParameter.ZSTD_d_windowLogMax, Environment.Is64BitProcess ? 31 : 30);
        var unpacked = new SourceStream(zstd, origin.Name, read => origin.Budget.Spend(read.Length));
        foreach (Part part in Unpacker.PartsOf(unpacked, origin.Inside("zstd")))
        {
            yield return part;
        }
    }

    public static IEnumerable<Part> Tar(SourceStream source, Origin origin)
    {
        using var tar = new TarReader(source, leaveOpen: true);
        while (Blaming(origin.Name, () => tar.GetNextEntry()) is { } entry)
        {
            if (entry.DataStream is { } data && IsData(entry.Name) && origin.Wants(entry.Name))
            {
                long left = entry.Length;
                Origin inside = origin.Inside("tar").Entry(entry.Name, amongOthers: true);
                var bytes = new SourceStream(data, inside.Name, read =>
                {
                    left -= read.IsEmpty && left > 0 ? throw new EndOfStreamException() : read.Length;
                });
                foreach (Part part in Unpacker.PartsOf(bytes, inside))
                {
                    yield return part;
                }
            }
        }

        // The checksum of a gzip around the archive comes last.
        source.CopyTo(Stream.Null);
    }

    public static IEnumerable<Part> Zip(SourceStream source, Origin origin)
    {
        using Stream file = source.Seekable();
        using ZipFile zip = Blaming(origin.Name, () => new ZipFile(file, leaveOpen: true));
        zip.Password = origin.Options.ZipPassword;
        ZipEntry[] entries = [.. zip.Cast<ZipEntry>().Where(entry => entry.IsFile && IsData(entry.Name))];
        if (zip.GetEntry("content.xml") is not null && zip.GetEntry("mimetype") is not null)
        {
            throw new InputException($"{origin.Name} is an OpenDocument file. Save it as xlsx or CSV.");
        }

        bool isWorkbook = entries.Any(entry => entry.Name.StartsWith("xl/workbook.", StringComparison.Ordinal));
        entries = [.. entries.Where(entry => isWorkbook || origin.Wants(entry.Name))];
        origin.Budget.Check(entries.Sum(entry => Math.Clamp(entry.Size, 0, 1L << 44)));
        if (isWorkbook)
        {
            // The workbook's reader checks neither sizes nor checksums.
            Array.ForEach(entries, entry => Checked(zip, entry, origin).CopyTo(Stream.Null));
        }

        IEnumerable<Part> parts = isWorkbook
            ? Workbooks.Sheets(file, origin.Inside("xlsx"), Blaming(origin.Name, () => Workbooks.DaysToAdd(zip)))
            : entries.OrderBy(entry => entry.Name, StringComparer.Ordinal).SelectMany(
                entry => Entry(zip, entry, origin.Inside("zip").Entry(entry.Name, entries.Length > 1)));
        foreach (Part part in parts)
        {
            yield return part;
        }
    }

    private static bool IsData(string entry) =>
        !entry.StartsWith("__MACOSX/", StringComparison.Ordinal) && !Path.GetFileName(entry).StartsWith('.');

    private static IEnumerable<Part> Entry(ZipFile zip, ZipEntry entry, Origin origin) =>
        Unpacker.PartsOf(Checked(zip, entry, origin), origin);

    private static SourceStream Checked(ZipFile zip, ZipEntry entry, Origin origin)
    {
        var crc = new Crc32();
        byte[] copy = [];
        return new SourceStream(Blaming(origin.Name, () => Open(zip, entry, origin)), origin.Name, bytes =>
        {
            origin.Budget.Spend(bytes.Length);
            copy = copy.Length < bytes.Length ? new byte[bytes.Length] : copy;
            bytes.CopyTo(copy);
            crc.Update(new ArraySegment<byte>(copy, 0, bytes.Length));

            // An entry under AES has no checksum: the library checks its own code.
            if (bytes.IsEmpty && entry.AESKeySize == 0 && crc.Value != entry.Crc)
            {
                throw new InvalidDataException("Its checksum is wrong.");
            }
        });
    }

    private static Stream Open(ZipFile zip, ZipEntry entry, Origin origin)
    {
        try
        {
            return zip.GetInputStream(entry);
        }
        catch (ZipException exception) when (exception.Message.Contains("password", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{origin.Name} needs a password. Put the right one in ReadOptions.ZipPassword.", exception);
        }
    }
}
