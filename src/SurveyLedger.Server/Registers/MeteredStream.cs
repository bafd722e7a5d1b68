namespace SurveyLedger.Server.Registers;

/// <summary>
/// Lets a parser read only so far past the last sign of progress. Parsers hold a whole row or element in memory, however long the file makes it.
/// </summary>
/// <param name="overrun">What to throw when it reads further.</param>
internal sealed class MeteredStream(Stream inner, long mostBytes, Func<Exception> overrun) : Stream
{
    private long used;

    public override bool CanRead => true;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => false;

    public override long Length => inner.Length;

    public override long Position { get => inner.Position; set => inner.Position = value; }

    public void Progressed() => used = 0;

    public override int Read(Span<byte> buffer)
    {
        var count = inner.Read(buffer);
        return (used += count) <= mostBytes ? count : throw overrun();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
