using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SurveyLedger.Server.Hosting;

/// <summary>A file's name is in its folder, so flushing the file alone does not bring it through a power cut.</summary>
internal static class DurableFiles
{
    /// <summary>Gives a flushed draft its name, and flushes that too.</summary>
    public static void Move(string draft, string path, bool overwrite = true)
    {
        File.Move(draft, path, overwrite);
        FlushName(path);
    }

    /// <summary>Flushes the folder that holds this file or folder, where the system allows that.</summary>
    public static void FlushName(string path)
    {
        // .NET opens no folder as a file. A folder that may be written but not read cannot be opened at all.
        if (!OperatingSystem.IsWindows() && Open(System.Text.Encoding.UTF8.GetBytes($"{Path.GetDirectoryName(Path.GetFullPath(path))}\0"), 0) is >= 0 and var descriptor)
        {
            using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(folder);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);
}
