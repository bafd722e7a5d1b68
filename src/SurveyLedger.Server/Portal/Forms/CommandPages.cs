using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using SurveyLedger.Server.Construction;
using SurveyLedger.Server.Editions;
using SurveyLedger.Server.Vessels;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

/// <summary>A form for every command, made from its record.</summary>
internal sealed class CommandPages : IPages
{
    public void Map(IEndpointRouteBuilder site)
    {
        foreach (var command in CommandForm.All.Where(command => command.IsGeneric))
        {
            site.Form($"do/{command.Post.Route}", async visit => await (await CommandPage.OpenAsync(command, visit)).HandleAsync()).For([.. command.Post.Roles]);
        }
    }
}

/// <summary>One showing of a command's form. A decision is recorded only after its consequences were shown, for the same input and the same state of the vessel.</summary>
internal sealed class CommandPage(CommandForm command, Visit visit, Target target, Vessel? vessel, User? user, Setting? setting)
{
    /// <summary>Naming a surveyor is an approver's too, but decides nothing about the vessel.</summary>
    private bool HasPreview => command.Type == typeof(ApplyEdition)
        || (command.Type.IsAssignableTo(typeof(IVesselLookupCommand)) && command.Post.Roles is [Role.Approver] && command.Type != typeof(Surveys.AssignSurvey));

    /// <summary>Where the form was opened from, and where it leads back to.</summary>
    private string Home => setting is not null ? setting.Home
        : vessel is not null ? $"/vessels/{vessel.Id}"
        : user is not null ? (user.Id == visit.Caller.Id ? "/account" : $"/users/{user.Id}")
        : command.Post.Route is "vessels" or "owners" or "offices" or "users" or "editions" ? $"/{command.Post.Route}"
        : "/";

    /// <exception cref="RefusedException"/>
    public static async Task<CommandPage> OpenAsync(CommandForm command, Visit visit)
    {
        var ids = command.IdNames.Select(visit.Id).ToList();
        var target = new Target(ids.ElementAtOrDefault(0), ids.ElementAtOrDefault(1));
        var vessel = command.IsOnVessel ? await command.OpenAsync(visit, target.Id) : null;
        var user = command.IdNames is ["userId", ..] ? await UserPages.OpenAsync(visit, target.Id) : null;
        return new CommandPage(command, visit, target, vessel, user, await Setting.OfAsync(command, visit, vessel));
    }

    public async Task<IResult> HandleAsync()
    {
        var start = Tailoring.Start(command, vessel, user);
        var fields = await Pickers.FillAsync(Tailoring.Fields(command, vessel), visit, vessel, start);
        var form = new Form(setting is null ? fields : [.. fields.SelectMany(setting.Shape)]);
        _ = visit.IsPost || setting is not null ? form.Take(visit) : form.Fill(start);

        var (preview, seen, done) = ((Html?)null, (string?)null, (IResult?)null);
        if (visit.IsPost ? !FormView.IsEditing(visit) : HasPreview && !form.Fields.Any(field => field.Required))
        {
            await form.TryAsync(async () =>
            {
                var json = Tailoring.Finish(command, form.Json(), start);
                setting?.Finish?.Invoke(json);
                var content = json.ToJsonString();
                var given = (ICommand)RequestReader.Read(command.Type, json);
                var fingerprint = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(content)));
                if (HasPreview && visit.Posted("_seen") != fingerprint)
                {
                    (preview, seen) = (await PreviewAsync(given, json), fingerprint);
                    return;
                }

                long? version = (HasPreview || start is not null) && long.TryParse(visit.Posted("_version"), out var shown) ? shown : null;
                done = Done(await visit.SubmitAsync(given, target with { ExpectedVersion = version }, content));
            });
        }

        var extra = H($"{Ui.Hidden("_version", vessel?.Entries.Length)}{Ui.Hidden("_seen", seen)}{preview}");
        var subject = setting?.Subject ?? (vessel is null || done is not null ? null : await SurveyPanels.SubjectAsync(visit, vessel, target.EntryId)) ?? Subject();
        var submit = HasPreview && preview is null ? T("Xem trước kết quả", "See what will follow") : command.Title;
        return done ?? new Screen(command.Title, H($"""
            <div class="sheet">{(command.Summary is null ? null : H($"""<p class="lead">{command.Summary}</p>"""))}{subject}
            <section class="card">{form.Post(visit, submit, extra, Ui.Link(Home, T("Quay lại", "Cancel")))}</section></div>
            """), visit.IsPost ? form.Status : StatusCodes.Status200OK)
        { Parent = setting?.Parent ?? (vessel is not null ? VesselFile.Crumb(vessel) : user is not null ? Ui.Link(Home, user.Name) : null) };
    }

    private async Task<Html> PreviewAsync(ICommand given, JsonObject json)
    {
        var rehearsal = vessel is null
            ? new Submission(visit.Caller, RequestReader.Read<PreviewEdition>(json), default)
            : new Submission(visit.Caller, given, target with { ExpectedVersion = vessel.Entries.Length }) { IsRehearsal = true };
        return (await visit.Get<Ledger>().SubmitAsync(rehearsal, visit.Cancellation)).Body switch
        {
            Problem problem => throw new RefusedException(problem.Refusals),
            Decision decision => Consequences.Of(vessel!, decision.Entries, visit.Today),
            var edition => EditionPages.Preview((EditionPreview)edition),
        };
    }

    /// <summary>What the command is about, so that nobody decides on a report without seeing it.</summary>
    private Html? Subject()
    {
        if (user?.Tokens.FirstOrDefault(token => token.Id == target.EntryId) is { } token)
        {
            return Ui.Card(token.Label ?? T("Mã truy cập", "Token"), Ui.Pairs((T("Cấp lúc", "Issued"), token.IssuedAt), (T("Hết hạn lúc", "Expires"), token.ExpiresAt)));
        }

        if (vessel is null || (Survey.ReportOf(vessel, target.EntryId) ?? vessel.Find<VesselEvent>(target.EntryId)) is not { } entry)
        {
            return null;
        }

        return Ui.Card($"{Words.Event(entry)}, {entry.On.Day()}", H($"{Facts.Of(entry)}{DocumentPages.FilesOf(vessel, entry.Id)}"));
    }

    private IResult Done(JsonElement answer)
    {
        if (answer.TryGetProperty("token", out var token))
        {
            return UserPages.NewToken(token.GetString()!, Home);
        }

        if (command.Type == typeof(Reminders.IssueCalendarFeed))
        {
            return ReminderCards.NewFeed(visit, answer.GetProperty("path").GetString()!, Home);
        }

        var id = answer.TryGetProperty("id", out var created) ? created.ToString() : null;
        var next = command.Type == typeof(RegisterVessel) ? $"/vessels/{id}" : command.Type == typeof(RecordIncliningTest) ? $"{Home}/entries/{id}" : Home;
        return Results.Redirect($"{setting?.Created?.Invoke(created.GetGuid()) ?? next}?done={command.Type.Name}");
    }
}
