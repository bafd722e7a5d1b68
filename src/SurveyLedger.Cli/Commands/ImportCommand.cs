using System.CommandLine;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using Spectre.Console;
using SurveyLedger.Server.Http;
using SurveyLedger.Server.Registers;

namespace SurveyLedger.Cli.Commands;

/// <summary>Sends a register to a running ledger, as an approver, and shows how far it has come.</summary>
internal static class ImportCommand
{
    private const string TokenSetting = "SURVEYLEDGER_TOKEN";

    public static Command Create()
    {
        var file = new System.CommandLine.Argument<string>("FILE") { Description = "A register, CSV or XLSX; - is standard input" };
        var url = new Option<string>("--url") { Description = "The ledger's address", DefaultValueFactory = _ => "http://127.0.0.1:5080", HelpName = "URL" };
        var tokenFile = new Option<string?>("--token-file") { Description = $"Holds an approver's token; otherwise it is read from {TokenSetting}", HelpName = "FILE" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Check the file against the ledger, and store nothing" };
        var command = new Command("import", "Import a register file into an approver's office: all of it or nothing") { file, url, tokenFile, dryRun };
        command.SetAction(async (parsed, cancellation) =>
        {
            var site = ServeCommand.WebAddress(parsed.GetRequiredValue(url), "--url");
            using var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false })
            {
                BaseAddress = new Uri($"{site.AbsoluteUri.TrimEnd('/')}/api/v1/"),
                Timeout = Timeout.InfiniteTimeSpan,
                DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", Token(parsed.GetValue(tokenFile))), ExpectContinue = true },
            };
            await using var register = Arguments.Open(parsed.GetRequiredValue(file));
            try
            {
                using var response = await SendAsync(http, register, parsed.GetValue(dryRun), cancellation);
                return Print(await response.Content.ReadFromJsonAsync<Answer>(ApiJson.Options, cancellation) ?? throw new JsonException(), response);
            }
            catch (Exception failure) when (failure is HttpRequestException or JsonException)
            {
                var cause = failure is JsonException ? "did not answer as a ledger does" : $"did not answer: {failure.GetBaseException().Message.TrimEnd('.')}";
                throw new OperatorException($"{site} {cause}. It is safe to send the file again, for a vessel is added only once.", failure);
            }
        });
        return command;
    }

    /// <summary>A token on the command line would show in the process list.</summary>
    private static string Token(string? file) => (file is null ? Environment.GetEnvironmentVariable(TokenSetting) : File.ReadAllText(file))?.Trim() switch
    {
        null or "" => throw new OperatorException($"Give an approver's token in {TokenSetting}, or name a file that holds one with --token-file."),
        var token => token.All(letter => letter is > ' ' and <= '~') ? token : throw new OperatorException($"{file ?? TokenSetting} must hold one token and nothing else."),
    };

    /// <summary>On a terminal the bars are redrawn, and elsewhere each prints a line now and then.</summary>
    private static Task<HttpResponseMessage> SendAsync(HttpClient http, Stream register, bool dryRun, CancellationToken cancellation) => AnsiConsole
        .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = Console.IsErrorRedirected ? InteractionSupport.No : InteractionSupport.Yes })
        .Progress()
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .StartAsync(async display =>
        {
            var (bar, stage) = (display.AddTask("Sending and reading the file").IsIndeterminate(), (ImportStage?)null);
            using var file = new StreamContent(register);
            var sent = http.PostAsync($"imports?dryRun={(dryRun ? "true" : "false")}", file, cancellation);
            while (await Task.WhenAny(sent, Task.Delay(TimeSpan.FromMilliseconds(500), CancellationToken.None)) != sent)
            {
                if (await ProgressAsync(http, cancellation) is not { } progress)
                {
                    continue;
                }

                if (progress.Stage != stage)
                {
                    bar.IsIndeterminate(false).Value(bar.MaxValue);
                    (bar, stage) = (display.AddTask($"{progress.Stage} {progress.Total} vessels", maxValue: progress.Total), progress.Stage);
                }

                bar.Value(progress.Done);
            }

            var response = await sent;
            bar.IsIndeterminate(false).Value(response.IsSuccessStatusCode ? bar.MaxValue : bar.Value);
            return response;
        });

    /// <summary>Null if there is nothing to tell. Only the import's own answer may end the command.</summary>
    private static async Task<ImportProgress?> ProgressAsync(HttpClient http, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(TimeSpan.FromSeconds(5));
        try
        {
            return await http.GetFromJsonAsync<Page<ImportProgress>>("imports/running", ApiJson.Options, patience.Token) is { Items: [var first, ..] } ? first : null;
        }
        catch (Exception failure) when (failure is HttpRequestException or JsonException or OperationCanceledException)
        {
            return null;
        }
    }

    private static int Print(Answer answer, HttpResponseMessage response)
    {
        if (answer.IgnoredColumns is [_, ..] ignored)
        {
            Console.Error.WriteLine($"Ignored columns: {string.Join(", ", ignored)}");
        }

        if (!response.IsSuccessStatusCode || answer.Added is null)
        {
            return Exits.Fail(answer.Problems is [_, ..] problems
                ? [.. problems.Select(problem => problem.ToString()), "Nothing was stored."]
                : [answer.Detail ?? $"The answer was {(int)response.StatusCode}, and not a ledger's."]);
        }

        Console.WriteLine($"{(answer.DryRun ? "Nothing was stored. Would be added" : "Added")}: {answer.Added}. Unchanged: {answer.Unchanged}.");
        return Exits.Success;
    }

    /// <summary>An import's answer, or any problem.</summary>
    private sealed record Answer(
        int? Added = null, int Unchanged = 0, bool DryRun = false, IReadOnlyList<string>? IgnoredColumns = null, IReadOnlyList<RegisterProblem>? Problems = null, string? Detail = null);
}
