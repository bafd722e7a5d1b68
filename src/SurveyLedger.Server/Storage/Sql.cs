using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Marten.Storage;
using Npgsql;

namespace SurveyLedger.Server.Storage;

/// <summary>A statement whose interpolated values all become parameters: <c>new Sql().Add($"where id = {id}")</c>.</summary>
internal sealed class Sql(string start = "")
{
    private readonly StringBuilder text = new(start);
    private readonly List<object?> values = [];

    /// <summary>It takes as long as the ledger is large, so it has no time limit.</summary>
    public bool Unhurried { get; init; }

    public static Sql Of(FormattableString statement) => new Sql().Add(statement);

    public Sql Add(FormattableString part)
    {
        var placeholders = part.GetArguments().Select((_, index) => (object)$"${values.Count + index + 1}").ToArray();
        values.AddRange(part.GetArguments());
        text.Append(' ').AppendFormat(CultureInfo.InvariantCulture, part.Format, placeholders);
        return this;
    }

    public Sql AddIf(bool condition, FormattableString part) => condition ? Add(part) : this;

    /// <summary>Adds text as it is, so never any that came from outside.</summary>
    public Sql Then(string part)
    {
        text.Append(' ').Append(part);
        return this;
    }

    /// <summary>Gives the next of <c>$1</c>, <c>$2</c> and so on its value, in a statement that was put together from names.</summary>
    public Sql With(object value)
    {
        values.Add(value);
        return this;
    }

    public NpgsqlCommand On(NpgsqlConnection connection)
    {
        var command = new NpgsqlCommand(text.ToString(), connection);
        if (Unhurried)
        {
            command.CommandTimeout = 0;
        }

        values.ForEach(value => command.Parameters.Add(value as NpgsqlParameter ?? new NpgsqlParameter { Value = value ?? DBNull.Value }));
        return command;
    }
}

internal static class SqlQueries
{
    public static async Task<List<T>> QueryAsync<T>(this NpgsqlDataSource database, Sql sql, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await connection.QueryAsync(sql, read, cancellation);
    }

    /// <summary>For the reads that every request makes, and which need nothing of a session.</summary>
    public static async Task<List<T>> QueryAsync<T>(this IMartenDatabase database, Sql sql, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = database.CreateConnection();
        await connection.OpenAsync(cancellation);
        return await connection.QueryAsync(sql, read, cancellation);
    }

    public static async Task<List<T>> QueryAsync<T>(this NpgsqlConnection connection, Sql sql, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var command = sql.On(connection);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        var rows = new List<T>();
        while (await reader.ReadAsync(cancellation))
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public static async Task ExecuteAsync(this NpgsqlConnection connection, Sql sql, CancellationToken cancellation)
    {
        await using var command = sql.On(connection);
        await command.ExecuteNonQueryAsync(cancellation);
    }

    /// <summary>The one reader, at each row in turn, for more rows than should be held.</summary>
    public static async IAsyncEnumerable<NpgsqlDataReader> RowsAsync(this NpgsqlConnection connection, Sql sql, [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var command = sql.On(connection);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        while (await reader.ReadAsync(cancellation))
        {
            yield return reader;
        }
    }

    /// <summary>
    /// For the rest of the transaction, where statistics lag behind a table that is being filled. Before PostgreSQL 18 a scan that
    /// cannot be avoided then looks costly enough to be compiled.
    /// </summary>
    public static Task PreferIndexesAsync(this NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.ExecuteAsync(new Sql("select set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)"), cancellation);

    public static T Stored<T>(this NpgsqlDataReader row, int column) => JsonSerializer.Deserialize<T>(row.GetFieldValue<byte[]>(column), StoredJson.Options)!;

    public static string? TextOrNull(this NpgsqlDataReader row, int column) => row.IsDBNull(column) ? null : row.GetString(column);
}
