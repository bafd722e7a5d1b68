using Microsoft.AspNetCore.Antiforgery;
using SurveyLedger.Server.Registers;
using static SurveyLedger.Server.Portal.Markup;

namespace SurveyLedger.Server.Portal;

/// <summary>A register file is first tried without storing, and imported only once its preview has been seen.</summary>
internal sealed class ImportPage : IPages
{
    private const int MostProblems = 500;

    public IEnumerable<NavLink> Links => [new(50, "/import", T("Nhập sổ", "Import"), Role.Approver)];

    public void Map(IEndpointRouteBuilder site)
    {
        Role[] roles = [.. PostAttribute.Of(typeof(ImportRegister)).Roles];
        site.Form("import", HandleAsync, PageRoutes.LargestFileBytes).For(roles);
        site.Page("import/progress", async visit => Results.Json((await ImportProgress.OfAsync(visit.Caller, visit.Database, visit.Cancellation)).Take(1), ApiJson.Options)).For(roles);
    }

    private static async Task<IResult> HandleAsync(Visit visit)
    {
        var hint = T("CSV hoặc XLSX, với tiêu đề cột bằng tiếng Việt hoặc tiếng Anh.", "CSV or XLSX, with headings in Vietnamese or English.");
        var (form, result) = (new Form([new("file", T("Tệp sổ đăng ký", "Register file"), InputKind.File) { Required = true, Hint = hint }]), (Html?)null);
        if (visit.IsPost)
        {
            await form.TryAsync(async () => result = Guid.TryParse(visit.Posted("draft"), out var draft) ? await ImportAsync(visit, draft) : await PreviewAsync(visit));
        }

        var lead = T("Tệp được kiểm tra trước, rồi được nhập toàn bộ hoặc không nhập gì.", "The file is checked first. Then all of it is imported, or none.");
        return new Screen(T("Nhập sổ đăng ký", "Import a register"), H($"""
            <div class="sheet"><p class="lead">{lead}</p>{ProgressBar()}{result}<section class="card">{form.Post(visit, T("Kiểm tra tệp", "Check the file"))}</section></div>
            """), form.Status);
    }

    /// <summary>Shown by <c>portal.js</c> while a form of this page waits for its answer.</summary>
    private static Html ProgressBar() => H($"""
        <label class="progress" hidden data-progress="/import/progress" data-checking="{T("Đang đối chiếu với sổ", "Checking against the ledger")}"
        data-adding="{T("Đang nhập tàu", "Adding vessels")}"><span role="status">{T("Đang gửi và đọc tệp", "Sending and reading the file")}</span><progress></progress></label>
        """);

    private static async Task<Html> PreviewAsync(Visit visit)
    {
        var content = await Uploads.ReadAsync(Uploads.Need(visit), visit.Cancellation);
        var (answer, problems) = await RunAsync(visit, content, dryRun: true);
        if (answer is null)
        {
            return problems!;
        }

        var (draft, now) = (Guid.NewGuid(), visit.Clock.GetUtcNow());
        await Sessions.ExecuteAsync(visit, $"""
            with old as (delete from import_drafts where kept_at < {now.AddDays(-1)} and user_id <> {visit.Caller.Id})
            insert into import_drafts values ({visit.Caller.Id}, {draft}, {now}, {content})
            on conflict (user_id) do update set id = excluded.id, kept_at = excluded.kept_at, content = excluded.content
            """);
        var confirm = H($"""
            <form method="post" class="buttons">{visit.Antiforgery()}{Ui.Hidden("draft", draft)}
            <button class="primary">{T($"Nhập {answer.Added} tàu", $"Import {answer.Added} vessels")}</button></form>
            """);
        return Ui.Card(T("Tệp không có lỗi", "The file has no problems"), H($"{Counts(answer)}{(answer.Added > 0 ? confirm : null)}"));
    }

    private static async Task<Html> ImportAsync(Visit visit, Guid draft)
    {
        var kept = await visit.Database.QueryAsync(
            Sql.Of($"select content from import_drafts where user_id = {visit.Caller.Id} and id = {draft}"), row => row.GetFieldValue<byte[]>(0), visit.Cancellation);
        if (kept is not [var content])
        {
            throw new RefusedException(Refusal.Conflict("draft-gone", "This file was already imported, or another was checked since. Choose it again.", "file"));
        }

        var (answer, problems) = await RunAsync(visit, content, dryRun: false);
        await Sessions.ExecuteAsync(visit, $"delete from import_drafts where id = {draft}");
        return problems ?? H($"""
            <p class="notice good" role="status">{T($"Đã nhập {answer!.Added} tàu.", $"{answer!.Added} vessels were imported.")}
            {Ui.Link("/worklist", T("Xem việc đến hạn", "See the worklist"))}</p>
            """);
    }

    private static async Task<(ImportAnswer? Answer, Html? Problems)> RunAsync(Visit visit, byte[] content, bool dryRun)
    {
        using var file = new MemoryStream(content);
        var outcome = await visit.Get<Ledger>().SubmitAsync(visit.Caller, await ImportRoute.CommandAsync(visit.Context, file, dryRun), default, visit.Cancellation);
        return outcome.Body switch
        {
            ImportRefused refused => (null, Problems(refused.Problems)),
            Problem problem => throw new RefusedException(problem.Refusals),
            var answer => ((ImportAnswer)answer, null),
        };
    }

    private static Html Counts(ImportAnswer answer) => Ui.Pairs(
        (T("Tàu mới", "New vessels"), answer.Added), (T("Đã có trong sổ, không đổi", "Already here, unchanged"), answer.Unchanged),
        (T("Cột bị bỏ qua", "Columns ignored"), string.Join(", ", answer.IgnoredColumns)));

    private static Html Problems(IReadOnlyList<RegisterProblem> problems) => H($"""
        <p class="notice bad" role="alert">{T($"Tệp có {problems.Count} lỗi nên chưa nhập gì. Hãy sửa rồi kiểm tra lại.", $"Problems found: {problems.Count}. Nothing was imported.")}
        {(problems.Count > MostProblems ? T($"Dưới đây là {MostProblems} lỗi đầu.", $"These are the first {MostProblems}.") : null)}</p>
        <section class="card">{Ui.Grid(
            problems.Take(MostProblems), "", (T("Dòng", "Row"), problem => H($"{problem.Row}{Ui.Aside(problem.Sheet)}")), (T("Cột", "Column"), problem => problem.Column),
            (T("Lỗi", "Problem"), problem => Ui.English(problem.Message)))}</section>
        """);
}
