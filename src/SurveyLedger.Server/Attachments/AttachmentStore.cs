using System.Security.Cryptography;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Attachments;

/// <summary>Files by the hash of their content, in <c>DIR/attachments/ab/abcd…</c>. The same content is kept once.</summary>
internal sealed class AttachmentStore(string dataFolder)
{
    /// <summary>A large ship's whole set of drawings, scanned, fits in one file.</summary>
    public const long LargestBytes = 2L << 30;

    public string Folder { get; } = Path.Combine(dataFolder, "attachments");

    public string Incoming => Path.Combine(Folder, "incoming");

    public string PathOf(string sha256) => Path.Combine(Folder, sha256[..2], sha256);

    /// <summary>Streams a file to disk. It is thrown away with the upload unless that is kept.</summary>
    /// <exception cref="RefusedException">It is empty or too large, or the disk cannot take it.</exception>
    public async Task<Upload> ReceiveAsync(Stream content, CancellationToken cancellation)
    {
        var draft = Path.Combine(Incoming, $"{Guid.NewGuid():N}");
        try
        {
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            var (buffer, size) = (new byte[1 << 16], 0L);
            OnDisk(() =>
            {
                PrivateFiles.CreateFolder(Folder);
                PrivateFiles.CreateFolder(Incoming);
                PrivateFiles.Create(draft).Dispose();
            });
            await using var file = new FileStream(draft, FileMode.Open, FileAccess.Write, FileShare.None, bufferSize: 0);
            for (int count; (count = await content.ReadAsync(buffer, cancellation)) > 0;)
            {
                size += count;
                hash.AppendData(buffer, 0, size <= LargestBytes ? count : throw TooLarge());
                OnDisk(() => file.Write(buffer, 0, count));
            }

            OnDisk(() => file.Flush(flushToDisk: true));
            return size > 0 ? new Upload(this, draft, Convert.ToHexStringLower(hash.GetHashAndReset()), size) : throw new RefusedException(Refusal.Malformed("file", "is empty"));
        }
        catch
        {
            Upload.Discard(draft);
            throw;
        }
    }

    public void Keep(string draft, string sha256) => OnDisk(() =>
    {
        var shelf = Path.GetDirectoryName(PathOf(sha256))!;
        PrivateFiles.CreateFolder(shelf);
        DurableFiles.Move(draft, PathOf(sha256));
        DurableFiles.FlushName(shelf);
        DurableFiles.FlushName(Folder);
    });

    private static RefusedException TooLarge() => new(new Refusal(RefusalKind.TooLarge, "too-large", $"A file may be {LargestBytes >> 30} GB at most."));

    /// <summary>Tells a failing disk from a failing connection, which throws the same exception.</summary>
    private static void OnDisk(Action write)
    {
        try
        {
            write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusedException(new Refusal(RefusalKind.StorageFull, "storage-full", "The disk that holds attachments is full or failing. Nothing was recorded."));
        }
    }
}

internal sealed record Upload(AttachmentStore Store, string Draft, string Sha256, long SizeBytes) : IDisposable
{
    public static void Discard(string draft)
    {
        if (File.Exists(draft))
        {
            File.Delete(draft);
        }
    }

    public void Keep() => Store.Keep(Draft, Sha256);

    public void Dispose() => Discard(Draft);
}
