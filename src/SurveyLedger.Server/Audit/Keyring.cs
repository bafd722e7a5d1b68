using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using SurveyLedger.Proofs;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Audit;

/// <summary>
/// What the log keeps out of the database's reach: its keys, in <c>DIR/keys/audit/1</c>, <c>2</c> and so on, of which the last
/// signs; and the checkpoint last signed. The folder is read each time, so every node follows a rotation without a restart.
/// </summary>
internal sealed class Keyring(string dataFolder)
{
    private const string PublicFile = "public", PrivateFile = "private";

    public string Folder { get; } = Path.Combine(dataFolder, "keys", "audit");

    /// <summary>Not among the keys, which a backup may copy at any moment: a copy newer than the backup's database would accuse it.</summary>
    public string LastSignedFile { get; } = Path.Combine(dataFolder, "audit", "last.checkpoint");

    /// <summary>The oldest first.</summary>
    /// <exception cref="OperatorException"/>
    public List<VerifierKey> PublicKeys() => [.. Numbers().SelectMany(number => Read(number, PublicFile, VerifierKey.ParseAll))];

    /// <summary>Makes the first key if there is none.</summary>
    /// <exception cref="OperatorException"/>
    public SigningKey Current()
    {
        if (Numbers().Count == 0)
        {
            TryAdd(1, SigningKey.Generate($"surveyledger/{RandomNumberGenerator.GetHexString(16, lowercase: true)}"));
        }

        return Read(Numbers()[^1], PrivateFile, SigningKey.Parse);
    }

    /// <exception cref="OperatorException"/>
    public VerifierKey Rotate()
    {
        var key = SigningKey.Generate((PublicKeys().LastOrDefault() ?? throw NoKey()).Name);
        return TryAdd(Numbers()[^1] + 1, key) ? key.Public : throw new OperatorException("Somebody else rotated the key at the same moment.");
    }

    public OperatorException NoKey() => new($"There is no signing key in {Folder}. The server makes one when it first starts.");

    public string? LastSigned() => File.Exists(LastSignedFile) ? File.ReadAllText(LastSignedFile) : null;

    public void Remember(string checkpoint) => Keep(Path.GetFileName(LastSignedFile), checkpoint);

    /// <summary>Gives the file that it is kept in.</summary>
    public string SetAside(string checkpoint) => Keep($"abandoned-{Guid.CreateVersion7():N}.checkpoint", checkpoint);

    private string Keep(string name, string checkpoint)
    {
        var folder = Path.GetDirectoryName(LastSignedFile)!;
        PrivateFiles.CreateFolder(folder);
        PrivateFiles.Write(Path.Combine(folder, name), checkpoint);
        return Path.Combine(folder, name);
    }

    private List<int> Numbers() => Directory.Exists(Folder)
        ? [.. Directory.EnumerateDirectories(Folder).Select(path => int.TryParse(Path.GetFileName(path), NumberStyles.None, null, out var number) ? number : 0)
            .Where(number => number > 0).Order()]
        : [];

    private string FolderOf(int number) => Path.Combine(Folder, number.ToString(CultureInfo.InvariantCulture));

    private T Read<T>(int number, string name, Func<string, T> parse)
    {
        var path = Path.Combine(FolderOf(number), name);
        try
        {
            return parse(File.ReadAllText(path, Encoding.UTF8));
        }
        catch (Exception fault) when (fault is ProofException or FileNotFoundException)
        {
            throw new OperatorException($"{path} cannot be used. {fault.Message} Restore it from a backup.", fault);
        }
    }

    /// <summary>A key is a folder because renaming a folder onto a full one fails, while renaming a file would replace a rival's key.</summary>
    private bool TryAdd(int number, SigningKey key)
    {
        var draft = Path.Combine(Folder, $"draft-{Guid.NewGuid():N}");
        PrivateFiles.CreateFolder(draft);
        PrivateFiles.Write(Path.Combine(draft, PrivateFile), key.Export() + '\n');
        PrivateFiles.Write(Path.Combine(draft, PublicFile), $"{key.Public}\n");
        try
        {
            Directory.Move(draft, FolderOf(number));
            DurableFiles.FlushName(FolderOf(number));
            return true;
        }
        catch (IOException) when (Directory.Exists(FolderOf(number)))
        {
            Directory.Delete(draft, recursive: true);
            return false;
        }
    }
}
