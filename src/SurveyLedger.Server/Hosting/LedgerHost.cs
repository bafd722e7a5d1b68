using JasperFx.CodeGeneration;
using Marten;
using Microsoft.AspNetCore.DataProtection;
using Npgsql;
using Wolverine;
using Wolverine.Marten;

namespace SurveyLedger.Server.Hosting;

/// <summary>Puts the server together.</summary>
internal static partial class LedgerHost
{
    /// <summary>Builds the server, brings the database up to date, and starts listening.</summary>
    public static async Task<WebApplication> StartAsync(LedgerOptions options, CancellationToken cancellation = default)
    {
        PrivateFiles.CreateFolder(options.DataFolder);
        var app = Build(options);
        try
        {
            await Schema.ApplyAsync(app.Services.GetRequiredService<IDocumentStore>(), app.Services.GetRequiredService<NpgsqlDataSource>(), cancellation);
            await FirstAdministrator.EnsureAsync(app.Services, cancellation);
            await app.StartAsync(cancellation);
            LogServing(app.Logger, app.Urls, Schema.Format);
            return app;
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public static WebApplication Build(LedgerOptions options)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(LedgerHost).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = Environments.Production,
        });
        builder.Configuration.AddInMemoryCollection(options.Settings);
        builder.WebHost.UseKestrelHttpsConfiguration().UseUrls(options.Urls).ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.AddTelemetry();

        var (services, features) = (builder.Services, IFeature.All());
        services.AddSingleton(options).AddSingleton(options.Clock).AddSingleton(_ => DataSource(options.Database)).AddSingleton<Ledger>().AddSingleton<Desk>();
        services.AddSingleton<Replica>().AddSingleton<RequestRate>().AddSingleton<LargeRequests>();
        services.AddDataProtection().SetApplicationName("SurveyLedger").PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(options.DataFolder, "keys", "protection")));
        services.AddMarten(store => LedgerStore.Configure(store, features)).UseNpgsqlDataSource().UseLightweightSessions().IntegrateWithWolverine(wolverine =>
        {
            wolverine.MessageStorageSchemaName = "wolverine";
            wolverine.AutoCreate = JasperFx.AutoCreate.CreateOrUpdate;
        });
        builder.UseWolverine(wolverine =>
        {
            wolverine.ServiceName = "SurveyLedger";
            wolverine.ApplicationAssembly = typeof(LedgerHost).Assembly;
            wolverine.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
            wolverine.CodeGeneration.GeneratedCodeOutputPath = options.GeneratedCodeFolder ?? wolverine.CodeGeneration.GeneratedCodeOutputPath;
            wolverine.Durability.Mode = options.SingleNode ? DurabilityMode.Solo : DurabilityMode.Balanced;
            wolverine.Policies.UseDurableLocalQueues();
            features.ForEach(feature => feature.Configure(wolverine, options));
        });
        services.AddAccess().AddApi();
        services.AddHealthChecks().AddCheck<DatabaseHealth>("database");
        features.ForEach(feature => feature.AddServices(builder, options));

        var app = builder.Build();
        Portal.PortalSite.Use(app, options);
        app.UseProblems();
        app.UseAuthentication();
        app.Use(app.Services.GetRequiredService<RequestRate>().GuardAsync);
        app.UseAuthorization();
        app.MapHealthChecks("/health/live", new() { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready").AllowAnonymous();
        app.MapApiDescription();
        features.ForEach(feature => feature.MapSite(app));
        var api = app.MapGroup("/api/v1");
        api.MapCommands();
        features.ForEach(feature => feature.MapApi(api));
        return app;
    }

    public static NpgsqlDataSource DataSource(string connectionString)
    {
        var builder = new NpgsqlDataSourceBuilder(connectionString);
        var settings = builder.ConnectionStringBuilder;
        settings.ApplicationName ??= "SurveyLedger";
        if (!settings.ShouldSerialize("Max Auto Prepare"))
        {
            settings.MaxAutoPrepare = 100;
        }

        // Whatever we set or lock lasts only for its transaction, and a reset would cost as much as a query.
        if (!settings.ShouldSerialize("No Reset On Close"))
        {
            settings.NoResetOnClose = true;
        }

        // Npgsql's own 100 would take every connection that a default PostgreSQL has.
        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = 40;
        }

        return builder.Build();
    }

    [LoggerMessage(LogLevel.Information, "Serving at {Urls}, in stored format {Format}")]
    private static partial void LogServing(ILogger logger, ICollection<string> urls, int format);
}
