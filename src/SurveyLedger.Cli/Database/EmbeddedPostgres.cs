using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;
using SurveyLedger.Server.Storage;

namespace SurveyLedger.Cli.Database;

/// <summary>A real PostgreSQL server of the ledger's own, in <c>DIR/postgres</c>, on loopback with a random password.</summary>
internal sealed class EmbeddedPostgres : IAsyncDisposable
{
    private const string Name = "surveyledger";

    /// <summary>
    /// PostgreSQL refuses to run as root, and another account may be unable to pass through the folders above its own. So root opens the
    /// folder and hands it down as a descriptor.
    /// </summary>
    private const string AsAnotherAccount = """
        account=postgres; id postgres >/dev/null 2>&1 || account=nobody
        [ "$(stat -c %U "$0")" = "$account" ] || chown -R "$account" "$0" || exit
        [ ! -e "$0/password" ] || chown "$account" "$0/password"
        exec 9<"$0"
        exec chroot --userspec="$account:$(id -g "$account")" --skip-chdir / "$@"
        """;

    /// <summary>For a solid-state disk, and an eighth of the memory up to 2 GB. PostgreSQL takes that only as the ledger grows into it.</summary>
    private static readonly string Tuning =
        $"-c jit=off -c random_page_cost=1.1 -c max_wal_size=4GB -c shared_buffers={Math.Clamp(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 8 >> 20, 128, 2048)}MB";

    private readonly string dataFolder, home;
    private readonly PostgresPrograms programs;
    private readonly FileStream ownership;

    private EmbeddedPostgres(string dataFolder, string home, PostgresPrograms programs) =>
        (this.dataFolder, this.home, this.programs, ownership) = (dataFolder, home, programs, Own(dataFolder));

    public string ConnectionString { get; private set; } = "";

    /// <summary>The server's folder as its own programs see it.</summary>
    private string Seen => Environment.IsPrivilegedProcess ? "/proc/self/fd/9" : home;

    public static bool Exists(string dataFolder) => File.Exists(Path.Combine(dataFolder, "postgres", "data", "PG_VERSION"));

    public static async Task<EmbeddedPostgres> StartAsync(string dataFolder, CancellationToken cancellation)
    {
        var home = Path.Combine(dataFolder, "postgres");
        int? major = Exists(dataFolder) ? int.Parse(await File.ReadAllTextAsync(Path.Combine(home, "data", "PG_VERSION"), cancellation), provider: null) : null;
        var programs = await PostgresPrograms.FindAsync(major, cancellation);
        PrivateFiles.CreateFolder(dataFolder);
        PrivateFiles.CreateFolder(home);
        var server = new EmbeddedPostgres(dataFolder, home, programs);
        try
        {
            // These steps are short, and one that is cut off would leave a server that nobody stops.
            if (major is null)
            {
                await server.CreateAsync();
            }

            // A server that outlived a killed ledger is used again.
            var settings = await FindRunningAsync(dataFolder, CancellationToken.None) ?? await server.LaunchAsync(FreePort());
            server.ConnectionString = settings.ConnectionString;
            await CreateDatabaseAsync(settings, cancellation);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>The settings of the server in a data folder, if it answers.</summary>
    public static async Task<NpgsqlConnectionStringBuilder?> FindRunningAsync(string dataFolder, CancellationToken cancellation)
    {
        if (Postmaster.Of(dataFolder) is not { Port: { } port })
        {
            return null;
        }

        var settings = Settings(dataFolder, port);
        try
        {
            await using var connection = Maintenance(settings);
            await connection.OpenAsync(cancellation);

            // A copy of a live data folder has the original's port and password, and must not take the original's server for its own.
            var itsOwn = await connection.QueryAsync(new Sql("select current_setting('cluster_name')"), row => row.GetString(0), cancellation);
            return itsOwn[0] == Mark(dataFolder) ? settings : null;
        }
        catch (NpgsqlException)
        {
            return null;
        }
    }

    public bool IsAlive() => Postmaster.Of(dataFolder) is { IsAlive: true };

    /// <summary>On the port that it had, which the ledger's connections know.</summary>
    public Task RestartAsync() => LaunchAsync(new NpgsqlConnectionStringBuilder(ConnectionString).Port);

    public async ValueTask DisposeAsync()
    {
        await RunAsync("pg_ctl", "stop", "-D", $"{Seen}/data", "-m", "fast", "-t", "120");
        await ownership.DisposeAsync();
    }

    private static FileStream Own(string dataFolder)
    {
        try
        {
            return new FileStream(Path.Combine(dataFolder, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException failure) when (File.Exists(Path.Combine(dataFolder, "lock")))
        {
            throw new OperatorException($"Another SurveyLedger is using {dataFolder}. Stop it, or name another folder.", failure);
        }
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static string PasswordFile(string dataFolder) => Path.Combine(dataFolder, "database.password");

    private static string Mark(string dataFolder) =>
        Convert.ToHexStringLower(SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(Path.TrimEndingDirectorySeparator(Path.GetFullPath(dataFolder)))))[..16];

    private static NpgsqlConnectionStringBuilder Settings(string dataFolder, int port) => new()
    {
        Host = "127.0.0.1",
        Port = port,
        Database = Name,
        Username = Name,
        Password = File.ReadAllText(PasswordFile(dataFolder)).Trim(),
        GssEncryptionMode = GssEncryptionMode.Disable,
        SslMode = SslMode.Disable,
    };

    private static NpgsqlConnection Maintenance(NpgsqlConnectionStringBuilder settings) =>
        new(new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Database = "postgres", Pooling = false }.ConnectionString);

    private static async Task CreateDatabaseAsync(NpgsqlConnectionStringBuilder settings, CancellationToken cancellation)
    {
        await using var connection = Maintenance(settings);
        await connection.OpenAsync(cancellation);
        if (await connection.QueryAsync(Sql.Of($"select 1 from pg_database where datname = {Name}"), _ => true, cancellation) is [])
        {
            await connection.ExecuteAsync(new Sql($"create database {Name}"), cancellation);
        }
    }

    /// <summary>The cluster gets its name only once it is whole, so an interrupted first start leaves nothing that looks like a ledger.</summary>
    private async Task CreateAsync()
    {
        var (password, draft, passwordCopy) = (RandomNumberGenerator.GetHexString(48, lowercase: true), Path.Combine(home, "draft"), Path.Combine(home, "password"));
        if (Directory.Exists(draft))
        {
            Directory.Delete(draft, recursive: true);
        }

        PrivateFiles.Write(PasswordFile(dataFolder), password + "\n");
        PrivateFiles.Write(passwordCopy, password + "\n");
        var (exit, output) = await RunAsync("initdb", "-D", $"{Seen}/draft", "-U", Name, "-E", "UTF8", "--locale=C", "-A", "scram-sha-256", $"--pwfile={Seen}/password", "--data-checksums");
        File.Delete(passwordCopy);
        Directory.Move(exit == 0 ? draft : throw new OperatorException($"PostgreSQL could not create its files in {home}: {output}"), Path.Combine(home, "data"));
    }

    private async Task<NpgsqlConnectionStringBuilder> LaunchAsync(int port)
    {
        Postmaster.Of(dataFolder)?.ForgetIfUnreaped();
        var options = $"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories='' -c cluster_name={Mark(dataFolder)} {Tuning}";
        var (exit, output) = await RunAsync("pg_ctl", "start", "-D", $"{Seen}/data", "-l", $"{Seen}/server.log", "-t", "300", "-o", options);
        var log = Path.Combine(home, "server.log");
        return exit == 0 ? Settings(dataFolder, port) : throw new OperatorException($"PostgreSQL did not start: {(File.Exists(log) ? string.Join(' ', File.ReadLines(log).TakeLast(3)) : output)}");
    }

    private Task<(int Exit, string Output)> RunAsync(string program, params string[] arguments)
    {
        string[] command = [Path.Combine(programs.Folder, program), .. arguments];
        return Processes.RunAsync(Environment.IsPrivilegedProcess ? ["/bin/sh", "-c", "PATH=$PATH:/usr/sbin:/sbin\n" + AsAnotherAccount, home, .. command] : command, CancellationToken.None);
    }
}
