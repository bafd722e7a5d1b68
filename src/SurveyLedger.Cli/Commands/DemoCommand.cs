using System.CommandLine;
using System.Net;
using SurveyLedger.Cli.Database;
using SurveyLedger.Cli.Demo;

namespace SurveyLedger.Cli.Commands;

internal static class DemoCommand
{
    public static Command Create()
    {
        var data = new Option<string>("--data") { Description = "The demo's own data folder", DefaultValueFactory = _ => Path.Combine(StateFolder.Path, "demo"), HelpName = "DIR" };
        var urls = new Option<string>("--urls") { Description = "Where to listen, on loopback", DefaultValueFactory = _ => "http://127.0.0.1:5080", HelpName = "URL" };
        var reset = new Option<bool>("--reset") { Description = "Throw the demo fleet away and generate it again" };
        var command = new Command("demo", "Serve a made-up fleet with years of history") { data, urls, reset };
        command.SetAction(async (parsed, cancellation) =>
        {
            var url = ServeCommand.Checked(parsed.GetRequiredValue(urls));
            if (!Uri.TryCreate(url, UriKind.Absolute, out var address) || !address.IsLoopback)
            {
                throw new OperatorException("The demo lets anybody in as any role, so it listens on loopback only.");
            }

            var folder = new DemoFolder(Path.GetFullPath(parsed.GetRequiredValue(data)));
            await folder.PrepareAsync(parsed.GetValue(reset), cancellation);
            await using var store = await LedgerDatabase.StartAsync(folder.Path, null, cancellation);
            var listenOn = parsed.GetResult(urls)!.Implicit && IsTaken(address.Port) ? "http://127.0.0.1:0" : url;
            await using var app = await LedgerHost.StartAsync(new LedgerOptions(folder.Path, store.ConnectionString, listenOn) { SingleNode = true, Demo = true }, cancellation);
            await using var watch = store.Watch(app.Logger);
            if (!folder.HasFleet)
            {
                await Console.Error.WriteLineAsync("Generating the demo fleet; later starts reuse it.");
                folder.KeepTokens(await DemoFleet.GenerateAsync(app.Services, cancellation));
            }

            Welcome(app.Urls.First(), folder);
            await app.WaitForShutdownAsync(cancellation);
            return Exits.Success;
        });
        return command;
    }

    private static bool IsTaken(int port) => System.Net.NetworkInformation.IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
        .Any(listener => listener.Port == port && (IPAddress.IsLoopback(listener.Address) || listener.Address.Equals(IPAddress.Any) || listener.Address.Equals(IPAddress.IPv6Any)));

    private static void Welcome(string url, DemoFolder folder) => Console.WriteLine($"""
        The SurveyLedger demo is at {url}
        Open that address in a browser for the portal, and pick a role.
        The API is described at {url}/docs

        To call the API as a role, paste these lines into a shell:

        export API={url}/api/v1
        {folder.Tokens}
        Then try:  curl -H "Authorization: Bearer $SURVEYOR" $API/worklist

        Every vessel and person in it is made up. Ctrl+C stops it.
        """);
}
