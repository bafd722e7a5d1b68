using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Features;
using SurveyLedger.Server.Hosting;

namespace SurveyLedger.Server.Portal;

/// <summary>The pages at <c>/</c>: their routes, headers, language and guard against forged forms.</summary>
internal sealed class PortalSite : IFeature
{
    private const string LanguageCookie = "sl.language";

    private const string Policy =
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; font-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>A page of ours, or a browser's visit to an address that has nothing. The API never is.</summary>
    public static bool IsPage(HttpContext context) => context.GetEndpoint() is RouteEndpoint endpoint
        ? endpoint.Metadata.GetMetadata<PortalSite>() is not null
        : !context.Request.Path.StartsWithSegments("/api") && context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    /// <summary>Goes before all other middleware, so that an error page has the language and the headers too.</summary>
    public static void Use(WebApplication app, LedgerOptions options)
    {
        // Behind a proxy that ends TLS, only the public address tells that the browser's connection is secure.
        app.UseCookiePolicy(
            new CookiePolicyOptions { Secure = options.PublicUrl?.Scheme == Uri.UriSchemeHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest });
        app.Use(async (context, next) =>
        {
            if (IsPage(context))
            {
                Markup.InEnglish = context.Request.Cookies[LanguageCookie] == "en";
                context.Response.Headers.ContentSecurityPolicy = Policy;
                context.Response.Headers["Referrer-Policy"] = "same-origin";
                context.Features.Set(new ProblemPage(problem => Screen.Of(problem).ExecuteAsync(context)));
            }

            await next(context);
        });
    }

    /// <summary>The address if it is one of this site's, and else the first page.</summary>
    public static string Local(string? address) =>
        address is ['/', not ('/' or '\\'), ..] && address.All(letter => letter is > ' ' and <= '~') ? address : "/";

    public void AddServices(WebApplicationBuilder builder, LedgerOptions options)
    {
        builder.Services.AddAntiforgery(antiforgery =>
            (antiforgery.Cookie.Name, antiforgery.Cookie.SameSite, antiforgery.FormFieldName) = ("sl.form", SameSiteMode.Lax, "_form"));
        builder.Services.Configure<FormOptions>(forms =>
            (forms.ValueCountLimit, forms.ValueLengthLimit, forms.MultipartBodyLengthLimit) = (20_000, PageRoutes.LargestFileBytes, PageRoutes.LargestFileBytes));
        Sessions.AddTo(builder.Services, options);
    }

    public void MapSite(WebApplication app)
    {
        app.MapGet("assets/{name}", StaticFiles.Send).AllowAnonymous().ExcludeFromDescription();

        var site = app.MapGroup("").WithMetadata(this).ExcludeFromDescription();
        site.Page("language/{language}", visit =>
        {
            var lasting = new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Lax, MaxAge = TimeSpan.FromDays(365) };
            visit.Context.Response.Cookies.Append(LanguageCookie, visit.Route("language") == "en" ? "en" : "vi", lasting);
            return Task.FromResult(Results.Redirect(Local(visit.Query("back"))));
        }).AllowAnonymous();

        foreach (var pages in IPages.All)
        {
            pages.Map(site);
        }
    }
}

internal static class PageRoutes
{
    public const int LargestFileBytes = 128 << 20;

    public static IEndpointConventionBuilder Page(this IEndpointRouteBuilder site, string route, Func<Visit, Task<IResult>> show) =>
        site.MapGet(route, async context => await (await show(new Visit(context))).ExecuteAsync(context));

    /// <summary>A page that also takes its own form. The handler sees a post only once its anti-forgery token has passed.</summary>
    public static IEndpointConventionBuilder Form(
        this IEndpointRouteBuilder site, string route, Func<Visit, Task<IResult>> handle, int largestBytes = CommandRoutes.LargestCommandBytes) =>
        site.MapMethods(route, [HttpMethods.Get, HttpMethods.Post], async context =>
        {
            var visit = new Visit(context);
            if (visit.IsPost)
            {
                context.LimitBody(largestBytes);
                await CheckAsync(visit);
            }

            await (await handle(visit)).ExecuteAsync(context);
        });

    private static async Task CheckAsync(Visit visit)
    {
        try
        {
            if (!visit.Context.Request.HasFormContentType || await visit.Context.Request.ReadFormAsync(visit.Cancellation) is null)
            {
                throw new InvalidDataException();
            }
        }
        catch (Exception failure) when (failure is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw new RefusedException(new Refusal(RefusalKind.Malformed, "invalid-request", "The form could not be read."));
        }

        if (!await visit.Get<IAntiforgery>().IsRequestValidAsync(visit.Context))
        {
            throw new RefusedException(new Refusal(RefusalKind.Malformed, "form-expired", "This form is out of date, or came from another site. Open it again."));
        }
    }
}
