using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using SurveyLedger.Server.Commands;
using SurveyLedger.Server.Hosting;
using SurveyLedger.Server.Http;

namespace SurveyLedger.Server.Tests;

public class LimitTests : OfficeTest
{
    [Fact]
    public async Task One_user_or_address_that_sends_too_fast_is_refused_and_nobody_else()
    {
        var settings = new Dictionary<string, string?> { [RequestRate.Setting] = "1", [RequestRate.BurstSetting] = "5" };
        await using var ledger = await TestLedger.StartAsync(options => options with { Settings = settings });
        var office = await ledger.OfficeAsync();

        var answers = await Task.WhenAll(Enumerable.Range(0, 60).Select(number => office.Surveyor.PostAsync("owners", new { name = $"Chủ tàu Mẫu {number}" })));
        var strangers = await Task.WhenAll(Enumerable.Range(0, 60).Select(_ => ledger.Anonymous.TryGetAsync("vessels")));

        answers.Select(answer => answer.Status).Distinct().ShouldBe([201, 429], ignoreOrder: true);
        strangers.Select(answer => answer.Status).Distinct().ShouldBe([401, 429], ignoreOrder: true);
        var refused = answers.First(answer => answer.Status == 429);
        refused.Refused(429, "too-many-requests");
        refused.Headers.RetryAfter!.Delta.ShouldBe(TimeSpan.FromSeconds(1));
        (await office.Approver.GetAsync("owners")).Items().Count.ShouldBe(answers.Count(answer => answer.Status == 201));
        (await ledger.Anonymous.TryGetAsync("/health/ready")).Status.ShouldBe(200);
        await Audit.Auditing.UntilAsync(async () => (await office.Surveyor.TryGetAsync("owners")).Status == 200);
    }

    [Fact]
    public void A_rate_that_is_no_count_stops_the_start() =>
        Should.Throw<OperatorException>(() => new RequestRate(new ConfigurationBuilder().AddInMemoryCollection([new(RequestRate.Setting, "0")]).Build()))
            .Message.ShouldContain(RequestRate.Setting);

    [Fact]
    public async Task Large_bodies_take_turns_and_only_so_many_wait()
    {
        await using var services = new ServiceCollection().AddSingleton<LargeRequests>().BuildServiceProvider();
        Task TurnAsync(LargeBody kind, long bytes) => LargeRequests.WaitForTurnAsync(new DefaultHttpContext { RequestServices = services }, kind, bytes);

        await TurnAsync(LargeBody.Register, 1 << 20);
        var waiting = Enumerable.Range(0, 16).Select(_ => TurnAsync(LargeBody.Register, 1 << 20)).ToList();

        (await Should.ThrowAsync<RefusedException>(TurnAsync(LargeBody.Register, 1 << 20))).Refusals[0].Code.ShouldBe("too-many-requests");
        await Task.WhenAll(TurnAsync(LargeBody.Register, 1 << 10), TurnAsync(LargeBody.Json, 2 << 20));
        waiting.ShouldAllBe(turn => !turn.IsCompleted);
    }

    [Theory]
    [InlineData(2_000_001, 1, 413, "too-large")]
    [InlineData(1, 33, 400, "invalid-json")]
    public async Task Json_with_too_many_values_or_levels_is_refused(int values, int depth, int status, string code)
    {
        var json = new StringBuilder().Insert(0, "0,", values - 1).Append('0').Insert(0, "[", depth).Append(']', depth).ToString();

        (await Surveyor.PostAsync("design-checks", json)).Refused(status, code);
    }

    [Fact]
    public async Task Text_may_have_4000_characters()
    {
        var vessel = await Office.InServiceAsync();
        Task<Answer> RaiseAsync(int length) => Surveyor.PostAsync($"{vessel}/recommendations", new { text = new string('ạ', length), raisedOn = "2026-12-01", dueOn = "2027-01-01" });

        (await RaiseAsync(4000)).Ok(201);
        (await RaiseAsync(4001)).Refused(400, "invalid-request", "text");
    }
}
