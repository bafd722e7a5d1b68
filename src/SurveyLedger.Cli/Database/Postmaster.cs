using System.Diagnostics;

namespace SurveyLedger.Cli.Database;

/// <summary>A PostgreSQL server's first process, as its <c>postmaster.pid</c> names it. It may have died since.</summary>
/// <param name="Port">Null while it is starting.</param>
internal sealed record Postmaster(string PidFile, int Id, int? Port)
{
    public bool IsAlive => !IsUnreaped && Exists();

    /// <summary>It is dead, and keeps its id because nothing here reaps orphans, as in a container without an init.</summary>
    private bool IsUnreaped => Lines($"/proc/{Id}/status").Any(line => line.StartsWith("State:\tZ", StringComparison.Ordinal));

    public static Postmaster? Of(string dataFolder)
    {
        var pidFile = Path.Combine(dataFolder, "postgres", "data", "postmaster.pid");
        var lines = Lines(pidFile);
        return int.TryParse(lines.FirstOrDefault(), out var id) ? new Postmaster(pidFile, id, int.TryParse(lines.ElementAtOrDefault(3), out var port) ? port : null) : null;
    }

    /// <summary>PostgreSQL would take it for alive, and not start. It still refuses by itself while any backend holds the old shared memory.</summary>
    public void ForgetIfUnreaped()
    {
        if (IsUnreaped)
        {
            File.Delete(PidFile);
        }
    }

    private static string[] Lines(string path)
    {
        try
        {
            return File.ReadAllLines(path);
        }
        catch (IOException)
        {
            return [];
        }
    }

    private bool Exists()
    {
        try
        {
            Process.GetProcessById(Id).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
