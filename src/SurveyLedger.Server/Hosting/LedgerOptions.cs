namespace SurveyLedger.Server.Hosting;

/// <param name="DataFolder">Holds what is not in the database: the administrator's first token, keys and attachments.</param>
/// <param name="Database">An Npgsql connection string.</param>
internal sealed record LedgerOptions(string DataFolder, string Database, string Urls)
{
    /// <summary>The address that outsiders reach the ledger by, for links. Without it, the address of the request is used.</summary>
    public Uri? PublicUrl { get; init; }

    /// <summary>An Npgsql connection string for a streaming replica, which heavy reports read.</summary>
    public string? Replica { get; init; }

    /// <summary>No other node shares the database, so there is no leader to elect.</summary>
    public bool SingleNode { get; init; }

    /// <summary>The fleet is made up.</summary>
    public bool Demo { get; init; }

    /// <summary>A place outside the server, to which signed checkpoints are written.</summary>
    public string? CheckpointFolder { get; init; }

    public TimeSpan CheckpointEvery { get; init; } = TimeSpan.FromHours(1);

    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Configuration that takes the place of the environment's.</summary>
    public IReadOnlyDictionary<string, string?> Settings { get; init; } = new Dictionary<string, string?>();

    /// <summary>Where Wolverine writes its handler code when asked to.</summary>
    public string? GeneratedCodeFolder { get; init; }

    /// <summary>For a command that builds the server but never starts it. It makes no links, so any public address will do.</summary>
    public static LedgerOptions Unserved(string dataFolder, string database) => new(dataFolder, database, "") { PublicUrl = new Uri("http://localhost") };

    public string AdminTokenFile => Path.Combine(DataFolder, "admin.token");
}

/// <summary>The ledger cannot start or go on, for a cause that its message names and the operator can mend.</summary>
internal sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause);
