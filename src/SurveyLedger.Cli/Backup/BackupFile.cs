using System.Buffers;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Cli.Backup;

/// <summary>A backup that was found whole: a ZIP file whose comment, and so whose last 64 bytes, give the SHA-256 of all before them.</summary>
internal sealed class BackupFile(ZipArchive archive, Manifest manifest) : IDisposable
{
    private const string Mark = "SurveyLedger backup, SHA-256 ";
    private const int Digits = 64, LargestManifest = 1 << 30;

    public Manifest Manifest => manifest;

    /// <summary>Gives the file its name only once it is whole and on the disk.</summary>
    public static async Task<Manifest> WriteAsync(string path, Func<ZipArchive, Task<Manifest>> fill, CancellationToken cancellation)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.partial";
        PrivateFiles.Create(draft).Dispose();
        try
        {
            Manifest written;
            await using (var file = new FileStream(draft, FileMode.Open, FileAccess.ReadWrite))
            {
                using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true) { Comment = Mark + new string('0', Digits) })
                {
                    written = await fill(zip);
                    await using var entry = Create(zip, Manifest.EntryName, CompressionLevel.Optimal);
                    await JsonSerializer.SerializeAsync(entry, written, Manifest.Json, cancellation);
                }

                await file.WriteAsync(Encoding.ASCII.GetBytes(await HashAsync(file, cancellation)), cancellation);
                file.Flush(flushToDisk: true);
            }

            DurableFiles.Move(draft, path);
            return written;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static async Task<Part> AddAsync(ZipArchive zip, string name, Stream content, CompressionLevel compression, CancellationToken cancellation)
    {
        await using var entry = Create(zip, name, compression);
        return await CopyAsync(name, content, entry, long.MaxValue, cancellation);
    }

    /// <summary>The hash that a file ends with, if it ends as a backup does.</summary>
    public static string? StatedHash(FileStream file)
    {
        var end = new byte[Mark.Length + Digits];
        if (!file.CanSeek || file.Length < end.Length)
        {
            return null;
        }

        file.Seek(-end.Length, SeekOrigin.End);
        file.ReadExactly(end);
        return Encoding.ASCII.GetString(end) is var text && text.StartsWith(Mark, StringComparison.Ordinal) ? text[Mark.Length..] : null;
    }

    /// <summary>Reads all of it before anything is taken from it.</summary>
    /// <exception cref="OperatorException"/>
    public static async Task<BackupFile> OpenAsync(string path, CancellationToken cancellation)
    {
        var file = File.Exists(path) ? File.OpenRead(path) : throw new OperatorException($"There is no file {path}.");
        try
        {
            var stated = StatedHash(file) ?? throw new OperatorException($"{path} is not a SurveyLedger backup, or it was cut short.");
            var zip = stated == await HashAsync(file, cancellation) ? new ZipArchive(file)
                : throw new InvalidDataException("Its content does not have the hash that it was written with.");
            var backup = new BackupFile(zip, await ReadManifestAsync(zip, path, cancellation));
            await backup.CheckPartsAsync(cancellation);
            return backup;
        }
        catch (Exception fault)
        {
            await file.DisposeAsync();
            if (fault is InvalidDataException or JsonException)
            {
                throw new OperatorException($"{path} is damaged, and nothing was restored. {fault.Message}", fault);
            }

            throw;
        }
    }

    public async Task CopyToAsync(Part part, Stream target, CancellationToken cancellation)
    {
        await using var content = Open(archive, part.Entry);

        // One byte more than is stated is enough to tell that it is too long.
        if (await CopyAsync(part.Entry, content, target, part.Bytes + 1, cancellation) != part)
        {
            throw new InvalidDataException($"{part.Entry} is not as the manifest says.");
        }
    }

    public void Dispose() => archive.Dispose();

    private static Stream Create(ZipArchive zip, string name, CompressionLevel compression)
    {
        // Whoever unpacks it with another tool gets the keys as private files too.
        const int RegularFile = 0x8000;
        var entry = zip.CreateEntry(name, compression);
        entry.ExternalAttributes = (RegularFile | (int)PrivateFiles.OwnerReadWrite) << 16;
        return entry.Open();
    }

    private static Stream Open(ZipArchive zip, string name) => (zip.GetEntry(name) ?? throw new InvalidDataException($"It lacks {name}.")).Open();

    private static async Task<Manifest> ReadManifestAsync(ZipArchive zip, string path, CancellationToken cancellation)
    {
        async Task<T> ReadAsync<T>()
        {
            await using var content = zip.GetEntry(Manifest.EntryName)?.Length > LargestManifest
                ? throw new InvalidDataException("Its manifest is too large.")
                : Open(zip, Manifest.EntryName);
            return await JsonSerializer.DeserializeAsync<T>(content, Manifest.Json, cancellation) ?? throw new InvalidDataException("Its manifest is empty.");
        }

        // A later form may differ in all but these.
        var maker = await ReadAsync<Maker>();
        return maker.Form > Manifest.CurrentForm || maker.Format > Schema.Format || maker.Version > Manifest.ThisVersion
            ? throw new OperatorException($"{path} was made by a newer SurveyLedger ({maker.Version}, stored format {maker.Format}). Install that version or a later one.")
            : await ReadAsync<Manifest>();
    }

    /// <summary>Leaves the file at the place of the hash.</summary>
    private static async Task<string> HashAsync(FileStream file, CancellationToken cancellation)
    {
        file.Position = 0;
        return (await CopyAsync("", file, Stream.Null, file.Length - Digits, cancellation)).Sha256;
    }

    private static async Task<Part> CopyAsync(string name, Stream source, Stream target, long most, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var lease = MemoryPool<byte>.Shared.Rent(1 << 16);
        var (buffer, size) = (lease.Memory, 0L);
        while (size < most && await source.ReadAsync(buffer[..(int)Math.Min(buffer.Length, most - size)], cancellation) is > 0 and var count)
        {
            hash.AppendData(buffer.Span[..count]);
            await target.WriteAsync(buffer[..count], cancellation);
            size += count;
        }

        return new Part(name, size, Convert.ToHexStringLower(hash.GetHashAndReset()));
    }

    private async Task CheckPartsAsync(CancellationToken cancellation)
    {
        if (manifest.Files.Find(file => !KeptFiles.Allows(file.Entry)) is { } stray)
        {
            throw new InvalidDataException($"It names a file that has no place in a data folder: {JsonSerializer.Serialize(stray.Entry)}.");
        }

        var listed = manifest.Parts().Select(part => part.Entry).Append(Manifest.EntryName).Order(StringComparer.Ordinal);
        if (!listed.SequenceEqual(archive.Entries.Select(entry => entry.FullName).Distinct().Order(StringComparer.Ordinal)))
        {
            throw new InvalidDataException("Its entries are not those that the manifest lists.");
        }

        foreach (var part in manifest.Parts())
        {
            await CopyToAsync(part, Stream.Null, cancellation);
        }
    }

    private sealed record Maker(int Form, int Format, Version Version);
}
