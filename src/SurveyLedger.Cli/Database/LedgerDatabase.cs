using Npgsql;

namespace SurveyLedger.Cli.Database;

/// <summary>The database that a command works on: the one named, or the data folder's own.</summary>
internal sealed class LedgerDatabase(string connectionString, EmbeddedPostgres? started) : IAsyncDisposable
{
    /// <summary>A file that is in the data folder while a restore runs, and stays if that is killed.</summary>
    public const string UnfinishedRestore = "restore.unfinished";

    public string ConnectionString => connectionString;

    public bool IsEmbedded => started is not null;

    /// <summary>For the server: creates the folder's database if there is none.</summary>
    public static Task<LedgerDatabase> StartAsync(string dataFolder, string? named, CancellationToken cancellation)
    {
        RequireWhole(dataFolder);
        return OpenAsync(dataFolder, named, cancellation);
    }

    /// <summary>For a restore, whose folder is not whole yet.</summary>
    public static async Task<LedgerDatabase> OpenAsync(string dataFolder, string? named, CancellationToken cancellation)
    {
        if (named is not null)
        {
            return new LedgerDatabase(Parse(named, "--database"), null);
        }

        var embedded = await EmbeddedPostgres.StartAsync(dataFolder, cancellation);
        return new LedgerDatabase(embedded.ConnectionString, embedded);
    }

    /// <summary>For a tool: joins the server's database if it is running, and otherwise starts it for the while.</summary>
    public static async Task<LedgerDatabase> ReachAsync(string dataFolder, string? named, CancellationToken cancellation)
    {
        RequireWhole(dataFolder);
        return named is null && !EmbeddedPostgres.Exists(dataFolder)
            ? throw new OperatorException($"{dataFolder} holds no ledger. For a ledger on another PostgreSQL, give --database.")
            : named is null && await EmbeddedPostgres.FindRunningAsync(dataFolder, cancellation) is { } running ? new LedgerDatabase(running.ConnectionString, null)
            : await OpenAsync(dataFolder, named, cancellation);
    }

    /// <summary>Null for a database that is not ours to start.</summary>
    public DatabaseWatch? Watch(ILogger logger) => started is null ? null : new DatabaseWatch(started, logger);

    public ValueTask DisposeAsync() => started?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static void RequireWhole(string dataFolder)
    {
        if (File.Exists(Path.Combine(dataFolder, UnfinishedRestore)))
        {
            throw new OperatorException($"A restore into {dataFolder} has not finished. If it was killed, restore again into an empty folder and an empty database.");
        }
    }

    /// <summary>Takes Npgsql's own form, or the URI that psql takes.</summary>
    public static string Parse(string given, string option)
    {
        try
        {
            var settings = given.StartsWith("postgres", StringComparison.Ordinal) && given.Contains("://", StringComparison.Ordinal) ? FromUri(new Uri(given)) : new(given);
            return string.IsNullOrEmpty(settings.Host) ? throw new ArgumentException("It names no host.") : settings.ConnectionString;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException)
        {
            // The string may hold a password, so it is not repeated.
            throw new OperatorException($"{option} must be like Host=db;Database=ledger;Username=me;Password=… or postgresql://me:…@db/ledger.", fault);
        }
    }

    private static NpgsqlConnectionStringBuilder FromUri(Uri uri)
    {
        var user = Array.ConvertAll(uri.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = uri.IdnHost,
            Port = uri.Port < 0 ? NpgsqlConnection.DefaultPort : uri.Port,
            Database = Uri.UnescapeDataString(uri.AbsolutePath.TrimStart('/')),
            Username = user[0],
            Password = user.ElementAtOrDefault(1),
        };
        foreach (var (key, value) in Microsoft.AspNetCore.WebUtilities.QueryHelpers.ParseQuery(uri.Query))
        {
            settings[key switch { "sslrootcert" => "Root Certificate", "connect_timeout" => "Timeout", _ => key.Replace('_', ' ') }] =
                key == "sslmode" ? value.ToString().Replace("-", "", StringComparison.Ordinal) : value.ToString();
        }

        return settings;
    }
}
