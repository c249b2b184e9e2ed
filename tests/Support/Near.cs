namespace CascadeGraphDb.Tests.Support;

internal static class Near
{
    public static void Equal(double expected, double? actual, double relative = 1e-9)
    {
        Assert.NotNull(actual);
        Assert.Equal(expected, actual.Value, Math.Abs(expected) * relative);
    }
}
