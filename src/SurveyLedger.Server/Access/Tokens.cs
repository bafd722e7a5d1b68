using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using JasperFx.Events;
using Marten;

namespace SurveyLedger.Server.Access;

/// <summary>A token is <c>sl_USER_SECRET</c>. The user's id lets one read by key find the hashes to compare with.</summary>
internal static class Tokens
{
    /// <exception cref="RefusedException">It would have expired already.</exception>
    public static (string Token, TokenIssued Event) Issue(Guid userId, DateTimeOffset? expiresAt, string? label, DateTimeOffset now, string field = "expiresAt")
    {
        if (expiresAt <= now)
        {
            throw new RefusedException(Refusal.ByRule("already-expired", $"{field} must lie in the future.", field: field));
        }

        var token = $"sl_{userId:N}_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";
        return (token, new TokenIssued(Guid.NewGuid(), Hash(token), expiresAt?.ToUniversalTime(), label));
    }

    /// <summary>The active user whose token this is, if it has neither expired nor been revoked.</summary>
    public static async Task<User?> HolderAsync(IDocumentStore store, string token, DateTimeOffset now, CancellationToken cancellation)
    {
        if (UserIdOf(token) is not { } userId)
        {
            return null;
        }

        var found = await store.Storage.Database.QueryAsync(Sql.Of($"select data from mt_doc_user where id = {userId}"), row => row.Stored<User>(0), cancellation);
        return found is [var user] && Held(user, token, now) is not null ? user : null;
    }

    public static Guid? UserIdOf(string token) => token.Split('_', 3) is ["sl", var id, _] && Guid.TryParseExact(id, "N", out var userId) ? userId : null;

    /// <summary>Null unless the user is active and this is a good token of theirs.</summary>
    public static UserToken? Held(User user, string token, DateTimeOffset now) =>
        user.Active && Hash(token) is var hash ? user.Tokens.FirstOrDefault(held => held.Hash == hash && held.IsGood(now)) : null;

    public static bool IsGood(this UserToken token, DateTimeOffset now) => token.RevokedAt is null && !(token.ExpiresAt <= now);

    /// <summary>Users reach their own tokens, and administrators anybody's.</summary>
    /// <exception cref="RefusedException"/>
    public static async Task<IEventStream<User>> LockHolderAsync(Work work) =>
        (work.Target.Id == work.Caller.Id || work.Caller.Roles.Contains(Role.Admin) ? await work.LockStreamAsync<User>(work.Target.Id) : null) is { Aggregate: not null } stream
            ? stream
            : throw new RefusedException(Refusal.NotFound("user"));

    private static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}

internal sealed record TokenCreated(Guid Id, string Token);

[Post("users/{userId:guid}/tokens", "Issue another token to a user", Role.Admin, Answer = typeof(TokenCreated))]
internal sealed record IssueToken(DateTimeOffset? ExpiresAt = null, [property: MaxLength(200)] string? Label = null) : ICommand
{
    public async Task<Outcome> ExecuteAsync(Work work)
    {
        var stream = await Tokens.LockHolderAsync(work);
        var (token, issued) = Tokens.Issue(work.Target.Id, ExpiresAt, Label, work.Now);
        work.Append(stream, [issued]);
        return Outcome.Created(new TokenCreated(issued.TokenId, token));
    }
}

[Post("users/{userId:guid}/tokens/{tokenId:guid}/revocation", "Revoke a token: your own, or as an administrator anybody's",
    Role.Admin, Role.Regulator, Role.Approver, Role.Surveyor, Role.Owner)]
internal sealed record RevokeToken : ICommand
{
    public async Task<Outcome> ExecuteAsync(Work work)
    {
        var stream = await Tokens.LockHolderAsync(work);
        switch (stream.Aggregate!.Tokens.FirstOrDefault(token => token.Id == work.Target.EntryId))
        {
            case null:
                return Outcome.Refused(Refusal.NotFound("token"));
            case { RevokedAt: not null }:
                return Outcome.Refused(Refusal.Conflict("already-revoked", "This token is already revoked."));
            case var token:
                work.Append(stream, [new TokenRevoked(token.Id)]);
                return Outcome.Created(token.Id);
        }
    }
}
