using Marten;
using SurveyLedger.Rules.Engine;

namespace SurveyLedger.Server.Access;

/// <summary>Who recorded an event, in which role and from which office, as they then were. It is kept in the event's headers.</summary>
internal sealed record Actor(Guid Id, string Name, Role Role, string? Office)
{
    public static Actor From(Func<string, string?> header) =>
        new(Guid.Parse(header("actorId")!), header("actorName")!, (Role)Choices.Of(typeof(Role))[header("actorRole")!], header("actorOffice"));

    public Dictionary<string, string> Headers()
    {
        var headers = new Dictionary<string, string> { ["actorId"] = Id.ToString(), ["actorName"] = Name, ["actorRole"] = Role.Word() };
        if (Office is not null)
        {
            headers["actorOffice"] = Office;
        }

        return headers;
    }

    public void Sign(IDocumentSession session)
    {
        session.LastModifiedBy = Id.ToString();
        foreach (var (name, value) in Headers())
        {
            session.SetHeader(name, value);
        }
    }

    /// <summary>A vessel's entry names its author too, so that rules can ask whose work it is.</summary>
    public object Signed(object data) => data is VesselEvent entry ? entry with { By = Id } : data;
}
