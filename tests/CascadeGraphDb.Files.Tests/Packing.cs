using System.Formats.Tar;
using System.IO.Compression;
using ClosedXML.Excel;
using ICSharpCode.SharpZipLib.BZip2;
using ICSharpCode.SharpZipLib.Zip;
using Parquet.Serialization;

namespace CascadeGraphDb.Files.Tests;

/// <summary>Makes the binary formats in memory.</summary>
internal static class Packing
{
    public static byte[] Gzip(byte[] bytes) => Made(output =>
    {
        using var gzip = new GZipStream(output, CompressionLevel.Optimal);
        gzip.Write(bytes);
    });

    public static byte[] Bzip2(byte[] bytes) =>
        Made(output => BZip2.Compress(new MemoryStream(bytes), output, true, 1));

    public static byte[] Zstd(byte[] bytes) => Made(output =>
    {
        using var zstd = new ZstdSharp.CompressionStream(output);
        zstd.Write(bytes);
    });

    public static byte[] Tar(params (string Name, string Text)[] entries) => Made(output =>
    {
        using var tar = new TarWriter(output);
        foreach (var (name, text) in entries)
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
            {
                DataStream = new MemoryStream(text.Bytes()),
                ModificationTime = DateTimeOffset.UnixEpoch,
            });
        }
    });

    public static byte[] Zip(string? password, params (string Name, string Text)[] entries) => Made(output =>
    {
        using var zip = new ZipOutputStream(output) { Password = password };
        foreach (var (name, text) in entries)
        {
            zip.PutNextEntry(new ZipEntry(name) { DateTime = new DateTime(2009, 6, 1) });
            zip.Write(text.Bytes());
        }
    });

    public static byte[] Workbook(params (string Name, object[][] Rows)[] sheets) => Made(output =>
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            book.AddWorksheet(name).FirstCell().InsertData(rows);
        }

        book.SaveAs(output);
    });

    public static byte[] Parquet<T>(params T[] rows) =>
        Made(output => ParquetSerializer.SerializeAsync(rows, output).GetAwaiter().GetResult());

    private static byte[] Made(Action<Stream> write)
    {
        var output = new MemoryStream();
        write(output);
        return output.ToArray();
    }
}
