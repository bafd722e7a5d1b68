using System.Globalization;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace SurveyLedger.Server.Http;

/// <summary>Gives each command its POST route.</summary>
internal static class CommandRoutes
{
    public const int LargestCommandBytes = 1 << 20;

    public static void MapCommands(this IEndpointRouteBuilder api)
    {
        foreach (var type in typeof(ICommand).Assembly.GetTypes().Where(type => type.GetCustomAttribute<PostAttribute>() is { OwnBody: false }).OrderBy(type => PostAttribute.Of(type).Route))
        {
            api.MapCommand(type, async (HttpContext context) =>
            {
                var body = await context.ReadBodyAsync(LargestCommandBytes);
                await context.SubmitAsync((ICommand)RequestReader.Read(type, JsonInput.Parse(body)), body);
            }).Takes(type);
        }
    }

    /// <summary>Maps the route that a command's attribute names, for its roles.</summary>
    public static RouteHandlerBuilder MapCommand(this IEndpointRouteBuilder api, Type command, Delegate handler)
    {
        var post = PostAttribute.Of(command);
        return api.MapPost(post.Route, handler)
            .For([.. post.Roles])
            .Describe(command.Name, post.Summary, command.Namespace!.Split('.')[^1])
            .Produces(post.Status, post.Answer)
            .WithMetadata(post);
    }

    /// <exception cref="BadHttpRequestException">The body is larger.</exception>
    public static async Task<byte[]> ReadBodyAsync(this HttpContext context, int largestBytes)
    {
        context.LimitBody(largestBytes);
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        await LargeRequests.WaitForTurnAsync(context, LargeBody.Json, body.Length);
        return body.ToArray();
    }

    public static void LimitBody(this HttpContext context, long largestBytes) =>
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = largestBytes;

    /// <summary>Hands a command to the ledger with the request's ids and headers, and writes its outcome.</summary>
    /// <param name="body">The body, or a hash of it: what makes a repeat the same request.</param>
    public static async Task SubmitAsync(this HttpContext context, ICommand command, byte[] body)
    {
        var request = context.Request;
        var ids = ((RouteEndpoint)context.GetEndpoint()!).RoutePattern.Parameters
            .Select(parameter => Guid.TryParse(request.RouteValues[parameter.Name] as string, out var id) ? id : default)
            .ToList();
        var submission = new Submission(Caller.Of(context), command, new Target(ids.ElementAtOrDefault(0), ids.ElementAtOrDefault(1), ExpectedVersion(request)))
        {
            Repeatable = request.Headers["Idempotency-Key"].ToString() switch
            {
                "" => null,
                { Length: <= 200 } key => new Repeatable(key, SHA256.HashData([.. Encoding.UTF8.GetBytes($"{request.Path}{request.QueryString}\n"), .. SHA256.HashData(body)])),
                _ => throw new RefusedException(Refusal.Malformed("Idempotency-Key", "must be at most 200 characters long")),
            },
        };

        var outcome = await context.RequestServices.GetRequiredService<Ledger>().SubmitAsync(submission, context.RequestAborted);
        if (outcome.Body is Problem problem)
        {
            await problem.WriteAsync(context.Response);
            return;
        }

        context.Response.StatusCode = outcome.Status;
        context.Response.SetVersion(outcome.Version);
        await context.Response.WriteAsJsonAsync(outcome.Body, ApiJson.Options);
    }

    public static void SetVersion(this HttpResponse response, long? version)
    {
        if (version is not null)
        {
            response.Headers.ETag = $"\"{version}\"";
        }
    }

    // A tag that we never gave matches no version.
    private static long? ExpectedVersion(HttpRequest request) => request.Headers.IfMatch.ToString() switch
    {
        "" or "*" => null,
        var tag => long.TryParse(tag.Replace("W/", "", StringComparison.Ordinal).Trim('"'), CultureInfo.InvariantCulture, out var version) ? version : -1,
    };
}
