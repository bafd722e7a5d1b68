using System.Net.Sockets;
using System.Text;

namespace SurveyLedger.Benchmarks.Fleet;

/// <summary>
/// One kept-alive HTTP connection, used from one thread. The load shares its cores with the server, and HttpClient would take a seventh
/// of them, where pgbench takes next to nothing.
/// </summary>
internal sealed class LoadClient(Uri api) : IDisposable
{
    private readonly Socket socket = Connected(api);
    private readonly byte[] buffer = new byte[1 << 20];

    /// <summary>Gives the answer's body, still in its chunks. Anything but a success ends the benchmark, so no refusal is counted as work.</summary>
    public ReadOnlySpan<byte> Send(string token, string path, string? body = null)
    {
        var head = $"{api.AbsolutePath}{path} HTTP/1.1\r\nHost: {api.Authority}\r\nAuthorization: Bearer {token}\r\n";
        socket.Send(Encoding.UTF8.GetBytes(body is null ? $"GET {head}\r\n" : $"POST {head}Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}"));

        // The ledger sends JSON in chunks, and JSON holds no line break of its own.
        var length = 0;
        while (!buffer.AsSpan(0, length).EndsWith("\r\n0\r\n\r\n"u8))
        {
            length += socket.Receive(buffer.AsSpan(length)) is > 0 and var count ? count : throw new IOException($"The answer to {path} broke off.");
        }

        var answer = buffer.AsSpan(0, length);
        return answer.StartsWith("HTTP/1.1 20"u8) ? answer[answer.IndexOf("\r\n\r\n"u8)..] : throw new InvalidOperationException($"{path} answered {Encoding.UTF8.GetString(answer)}");
    }

    public void Dispose() => socket.Dispose();

    private static Socket Connected(Uri api)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true, ReceiveTimeout = 60_000 };
        socket.Connect(api.Host, api.Port);
        return socket;
    }
}
