using System.Net;
using System.Net.Sockets;

namespace SurveyLedger.Server.Http;

internal static class ClientAddress
{
    /// <summary>What a limit counts a client by. One IPv6 subscriber has a whole /64 to choose from.</summary>
    public static IPAddress Of(IPAddress? address) => address switch
    {
        null => IPAddress.None,
        { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } => new IPAddress([.. address.GetAddressBytes()[..8], .. new byte[8]]),
        _ => address.MapToIPv4(),
    };
}
