using System.Text;
using SurveyLedger.Server.Tests.Audit;
using SurveyLedger.Server.Tests.Portal;

namespace SurveyLedger.Server.Tests;

public class NodeTests
{
    [Fact]
    public async Task What_one_node_signed_stored_or_answered_holds_at_the_other()
    {
        await using var one = await TestLedger.StartAsync(options => options with { SingleNode = false, PublicUrl = new Uri("http://ledger.example") });
        await using var two = await one.NodeAsync(one.Options);
        var office = await one.OfficeAsync();
        var regulator = await office.UserAsync("regulator");
        Client AtTwo(Client user) => user with { Url = two.Url };
        var vessel = await office.InServiceAsync();

        // A browser sends a host's cookies to every port of it.
        await using var reader = await Browser.SignInAsync(office.Surveyor);
        await reader.GoAsync($"{two.Url}/{vessel}");
        (await reader.TextAsync("h1")).ShouldBe("Hải Âu 07");

        var attachment = await office.Surveyor.CreateAsync($"{vessel}/attachments?fileName=a.txt", Encoding.UTF8.GetBytes("Bản vẽ"));
        (await AtTwo(office.Surveyor).TryGetAsync($"{vessel}/attachments/{attachment}")).Body.ShouldBe("Bản vẽ");

        var (owner, key) = (new { name = "Chủ tàu Mẫu" }, ("Idempotency-Key", "once"));
        (await office.Surveyor.PostAsync("owners", owner, key)).Ok(201).Text("id").ShouldBe((await AtTwo(office.Surveyor).PostAsync("owners", owner, key)).Ok(201).Text("id"));

        var pdf = $"certificates/{(await office.StatusAsync(vessel, "2024-03-01")).Items("certificates")[0].Text("id")}/pdf";
        var signed = await office.Surveyor.TryGetAsync(pdf);
        signed.MediaType.ShouldBe("application/pdf");
        (await AtTwo(office.Surveyor).TryGetAsync(pdf)).Bytes.ShouldBe(signed.Bytes);
        two.Services.GetRequiredService<Server.Documents.SigningCertificate>().PublicPem.ShouldBe(one.Services.GetRequiredService<Server.Documents.SigningCertificate>().PublicPem);
        (await one.VerifyAsync(await regulator.CheckpointAsync(), await AtTwo(regulator).CheckpointAsync())).Findings.ShouldBeEmpty();

        await office.Admin.CreateAsync($"users/{office.Surveyor.Id}/changes", new { active = false });
        (await AtTwo(office.Surveyor).TryGetAsync(vessel)).Refused(401, "unauthenticated");
    }
}
