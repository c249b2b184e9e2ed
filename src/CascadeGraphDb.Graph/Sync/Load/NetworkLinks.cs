using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A fan's links one at a time. A network keeps no details where no link has any.</summary>
internal static class NetworkLinks
{
    public static (int Friend, LinkDetail Detail) LinkOf(this Network network, int fan, int link)
    {
        ReadOnlySpan<LinkDetail> details = network.Links.DetailsOf(fan);
        return (network.Links.FriendsOf(fan)[link], details.IsEmpty ? default : details[link]);
    }

    public static IEnumerable<(int Friend, LinkDetail Detail)> LinksOf(this Network network, int fan) =>
        Enumerable.Range(0, network.Links.FriendsOf(fan).Length).Select(link => network.LinkOf(fan, link));
}
