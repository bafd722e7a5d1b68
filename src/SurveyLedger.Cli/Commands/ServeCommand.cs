using System.CommandLine;
using SurveyLedger.Cli.Database;

namespace SurveyLedger.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create()
    {
        var (data, database) = (Arguments.Data(), Arguments.Database());
        var urls = new Option<string>("--urls") { Description = "Where to listen; several are joined by semicolons", DefaultValueFactory = _ => "http://127.0.0.1:5080", HelpName = "URL" };
        var publicUrl = new Option<string?>("--public-url") { Description = "The address that outsiders reach the ledger by, for the links on certificates", HelpName = "URL" };
        var replica = new Option<string?>("--replica") { Description = "A streaming replica of that database, for heavy reports; also read from SURVEYLEDGER_REPLICA", HelpName = "CONNECTION" };
        var command = new Command("serve", "Serve the ledger") { data, urls, database, replica, publicUrl };
        var checkpoints = new CheckpointOptions(command);
        command.SetAction(async (parsed, cancellation) =>
        {
            var folder = Path.GetFullPath(parsed.GetRequiredValue(data));
            var addresses = Checked(parsed.GetRequiredValue(urls));
            var site = parsed.GetValue(publicUrl) is { } given ? WebAddress(given, "--public-url") : null;
            var standby = (parsed.GetValue(replica) ?? Environment.GetEnvironmentVariable("SURVEYLEDGER_REPLICA")) is { Length: > 0 } named ? LedgerDatabase.Parse(named, "--replica") : null;
            await using var store = await LedgerDatabase.StartAsync(folder, parsed.DatabaseOrEnvironment(database), cancellation);
            var options = new LedgerOptions(folder, store.ConnectionString, addresses) { SingleNode = store.IsEmbedded, PublicUrl = site, Replica = standby };
            await using var app = await LedgerHost.StartAsync(checkpoints.Apply(parsed, options), cancellation);
            await using var watch = store.Watch(app.Logger);

            Console.WriteLine($"SurveyLedger is serving at {string.Join(" and ", app.Urls)}");
            if (File.Exists(options.AdminTokenFile))
            {
                Console.WriteLine($"The administrator's token is in {options.AdminTokenFile}");
            }

            await app.WaitForShutdownAsync(cancellation);
            return Exits.Success;
        });
        return command;
    }

    /// <summary>Kestrel's own complaints about an address come late, and as stack traces.</summary>
    public static string Checked(string urls)
    {
        foreach (var url in urls.Split(';'))
        {
            if (WebAddress(url.Replace("//*", "//any", StringComparison.Ordinal).Replace("//+", "//any", StringComparison.Ordinal), "--urls") is { AbsolutePath: not "/" } or { Host: "localhost", Port: 0 })
            {
                throw new OperatorException($"--urls takes a host and a port with no path, and port 0 only with an IP address; {url} is not so.");
            }
        }

        return urls;
    }

    public static Uri WebAddress(string url, string option) => Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
        ? address
        : throw new OperatorException($"{option} must be an address like http://127.0.0.1:5080, not {url}.");
}
