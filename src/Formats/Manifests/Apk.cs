using System.IO.Compression;
using ServiceLaunch.Input;

namespace ServiceLaunch.Manifests;

/// <summary>Takes the manifest out of an APK or an AAR, and unzips nothing else.</summary>
internal static class Apk
{
    private const string EntryName = "AndroidManifest.xml";

    public static bool Begins(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static byte[] ReadManifest(Stream file, string path)
    {
        try
        {
            var metered = new MeteredStream(file, path);
            using var zip = new ZipArchive(metered, ZipArchiveMode.Read);
            var entry = Find(zip, path);
            metered.Allowance = long.MaxValue;
            if (entry.Length > Limits.ManifestBytes)
            {
                throw new InputException(
                    new(path),
                    $"its {EntryName} unzips to more than the limit of {Limits.ManifestBytes >> 20} MB"
                );
            }

            using var content = entry.Open();
            var bytes = TextFile.ReadBytes(content, Limits.ManifestBytes, path);
            return System.IO.Hashing.Crc32.HashToUInt32(bytes) == entry.Crc32
                ? bytes
                : throw new InvalidDataException($"{EntryName} does not match its checksum.");
        }
        catch (Exception e)
            when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException(new(path), $"damaged or incomplete zip file: {e.Message}");
        }
    }

    private static ZipArchiveEntry Find(ZipArchive zip, string path)
    {
        var found = zip.Entries.Where(entry => entry.FullName == EntryName).Take(2).ToList();
        if (found is [var only])
            return only;
        var cause =
            found.Count > 1 ? $"it holds {EntryName} twice, so Android would not install it"
            : zip.GetEntry("base/manifest/" + EntryName) is not null
                ? "this is an app bundle; give an APK built from it, or the merged manifest"
            : zip.Entries.Any(entry => entry.FullName.EndsWith(".apk", StringComparison.Ordinal))
                ? "this is a set of APKs; unzip it and give the base APK"
            : $"this zip file is not an APK: it has no {EntryName} at its top";
        throw new InputException(new(path), cause);
    }

    /// <summary>
    /// ZipArchive keeps every entry of the directory in memory, however many there are. This stops it reading on.
    /// </summary>
    private sealed class MeteredStream(Stream file, string path) : Stream
    {
        public long Allowance { get; set; } = ManifestLimits.ZipDirectoryBytes;

        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length => file.Length;

        public override long Position
        {
            get => file.Position;
            set => file.Position = value;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = file.Read(buffer, offset, count);
            return (Allowance -= read) >= 0
                ? read
                : throw new InputException(
                    new(path),
                    $"its list of files is larger than the limit of {ManifestLimits.ZipDirectoryBytes >> 20} MB"
                );
        }

        public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

        public override void Flush() => file.Flush();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
