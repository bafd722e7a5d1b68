using System.Numerics;
using System.Security.Cryptography;
using System.Text.Json;

namespace SurveyLedger.Proofs;

/// <summary>The root of a complete subtree, over the 2^Level leaves that end with <c>LastLeaf</c>. It never changes as the tree grows.</summary>
internal readonly record struct Node(int Level, long LastLeaf);

/// <summary>The leaves from <c>Start</c> up to but not including <c>End</c>, as RFC 6962 divides a tree.</summary>
internal readonly record struct Subtree(long Start, long End)
{
    /// <summary>The complete subtrees that make it up, from the left.</summary>
    public IEnumerable<Node> Nodes()
    {
        for (var next = Start; next < End;)
        {
            var level = BitOperations.Log2((ulong)(End - next));
            next += 1L << level;
            yield return new Node(level, next - 1);
        }
    }

    public byte[] Hash(Func<Node, byte[]> stored) => Merkle.Join(Nodes().Select(stored));

    /// <summary>The left part takes the largest power of two that is less than the whole.</summary>
    public (Subtree Left, Subtree Right) Split()
    {
        var middle = Start + (1L << BitOperations.Log2((ulong)(End - Start - 1)));
        return (new(Start, middle), new(middle, End));
    }
}

/// <summary>The tree and the proofs of RFC 6962, 2.1. A proof is the hashes of the subtrees that its path names.</summary>
internal static class Merkle
{
    public const int HashSize = SHA256.HashSizeInBytes;

    /// <summary>Setting a hash up costs more than hashing a node.</summary>
    [ThreadStatic]
    private static IncrementalHash? sha256;

    public static byte[] LeafHash(ReadOnlySpan<byte> leaf) => Hash(0, leaf, []);

    public static byte[] NodeHash(byte[] left, byte[] right) => Hash(1, left, right);

    /// <summary>The root over complete subtrees that shrink from left to right.</summary>
    public static byte[] Join(IEnumerable<byte[]> subtrees) => subtrees.Reverse().DefaultIfEmpty(SHA256.HashData([])).Aggregate((right, left) => NodeHash(left, right));

    /// <summary>From the leaf's sibling upwards.</summary>
    public static List<Subtree> InclusionPath(long index, long size)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, size);
        var path = new List<Subtree>();
        for (var tree = new Subtree(0, size); tree.End - tree.Start > 1;)
        {
            var (left, right) = tree.Split();
            path.Insert(0, index < left.End ? right : left);
            tree = index < left.End ? left : right;
        }

        return path;
    }

    /// <summary>Empty from the empty tree, and between trees of one size.</summary>
    public static List<Subtree> ConsistencyPath(long from, long to)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(from);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(from, to);
        var (path, tree) = (new List<Subtree>(), new Subtree(0, to));
        while (from > 0 && tree.End > from)
        {
            var (left, right) = tree.Split();
            path.Insert(0, from <= left.End ? right : left);
            tree = from <= left.End ? left : right;
        }

        // A subtree that starts at 0 is the whole older tree, whose root the verifier has.
        return tree.Start == 0 ? path : [tree, .. path];
    }

    /// <summary>Reads <c>{"hashes": [base64]}</c>.</summary>
    /// <exception cref="ProofException"/>
    public static List<byte[]> ParseProof(string json)
    {
        try
        {
            return [.. JsonElement.Parse(json).GetProperty("hashes").EnumerateArray().Select(hash => Strict.Hash(hash.GetString() ?? "", "A hash of the proof"))];
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new ProofException("The proof is not JSON with a list of hashes.", fault);
        }
    }

    public static bool Includes(Checkpoint tree, long index, byte[] leafHash, IReadOnlyList<byte[]> proof) =>
        index >= 0 && index < tree.Size && InclusionPath(index, tree.Size) is var path && path.Count == proof.Count
        && path.Zip(proof).Aggregate(leafHash, (hash, step) => step.First.Start > index ? NodeHash(hash, step.Second) : NodeHash(step.Second, hash)).SequenceEqual(tree.Root);

    /// <summary>Whether the newer tree begins with every leaf of the older.</summary>
    public static bool Extends(Checkpoint older, Checkpoint newer, IReadOnlyList<byte[]> proof)
    {
        if (older.Size > newer.Size || ConsistencyPath(older.Size, newer.Size) is var path && path.Count != proof.Count)
        {
            return false;
        }

        if (older.Size == 0)
        {
            return older.Root.SequenceEqual(Join([])) && (newer.Size > 0 || newer.Root.SequenceEqual(older.Root));
        }

        var (oldRoot, newRoot) = (older.Root, older.Root);
        foreach (var (subtree, hash) in path.Zip(proof))
        {
            (oldRoot, newRoot) = subtree.End == older.Size ? (hash, hash)
                : subtree.End < older.Size ? (NodeHash(hash, oldRoot), NodeHash(hash, newRoot))
                : (oldRoot, NodeHash(newRoot, hash));
        }

        return oldRoot.SequenceEqual(older.Root) && newRoot.SequenceEqual(newer.Root);
    }

    private static byte[] Hash(byte prefix, ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        var hash = sha256 ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData([prefix]);
        hash.AppendData(first);
        hash.AppendData(second);
        return hash.GetHashAndReset();
    }
}

/// <summary>The right edge of a tree: all that is needed to add leaves to it and to give its root.</summary>
/// <param name="edge">The hashes of the whole tree's <see cref="Subtree.Nodes"/>.</param>
internal sealed class Frontier(long size, IEnumerable<byte[]> edge)
{
    private readonly List<byte[]> subtrees = [.. edge];

    public long Size { get; private set; } = size;

    public byte[] Root => Merkle.Join(subtrees);

    /// <summary>Gives the hashes of the nodes that end with this leaf, by level: its own, and then each subtree that it completes.</summary>
    public List<byte[]> Add(byte[] leafHash)
    {
        List<byte[]> completed = [leafHash];
        for (var before = Size++; (before & 1) == 1; before >>= 1)
        {
            completed.Add(Merkle.NodeHash(subtrees[^1], completed[^1]));
            subtrees.RemoveAt(subtrees.Count - 1);
        }

        subtrees.Add(completed[^1]);
        return completed;
    }
}
