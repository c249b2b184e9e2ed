using CascadeGraphDb.Engine.Tables;
using static CascadeGraphDb.Engine.Tables.Column<CascadeGraphDb.Statistics.Inference.ExposurePoint>;

namespace CascadeGraphDb.Statistics.Inference;

internal static class ExposureColumns
{
    public static Column<ExposurePoint>[] All =>
    [
        Whole("friends", point => point.Friends, "A number of friends who have voted"),
        Whole("exposed", point => point.Exposed, "The pairs of user and story in which that many had"),
        Whole("votes", point => point.Votes, "Those in which the user voted before another friend did"),
        Real("chance", point => point.Chance.Value, "Their share"),
        Real("chanceLow", point => point.Chance.Low, "The lower end of its 95% interval"),
        Real("chanceHigh", point => point.Chance.High, "The upper end"),
    ];
}
