using JasperFx.Events;

namespace SurveyLedger.Server.Access;

[StoredAs("ownerAdded")]
internal sealed record OwnerAdded(string Name);

internal sealed record Owner(Guid Id, string Name, string NameKey, string SearchText)
{
    /// <exception cref="RefusedException">There is no such owner.</exception>
    public static async Task<OwnerRef> RefAsync(Work work, Guid id) => await work.Session.LoadAsync<Owner>(id, work.Cancellation) is { } owner
        ? new OwnerRef(owner.Id, owner.Name)
        : throw new RefusedException(Refusal.ByRule("unknown-owner", $"ownerId {id} is not that of any owner.", field: "ownerId"));
}

internal sealed class OwnerProjection : FoldProjection<Owner, OwnerAdded>
{
    public override Owner? Evolve(Owner? snapshot, Guid id, IEvent e) =>
        e.Data is OwnerAdded { Name: var name } ? new(id, name, Folding.NameKey(name), Folding.Plain(name)) : snapshot;
}

/// <summary>Two owners may have one name, as many people do.</summary>
[Post("owners", "Add an owner", Role.Surveyor, Role.Admin)]
internal sealed record AddOwner([property: MaxLength(AddOwner.LongestName)] string Name) : ICommand
{
    public const int LongestName = 300;

    public Task<Outcome> ExecuteAsync(Work work)
    {
        var id = Guid.CreateVersion7();
        work.Start<Owner>(id, new OwnerAdded(Name));
        return Task.FromResult(Outcome.Created(id));
    }
}
