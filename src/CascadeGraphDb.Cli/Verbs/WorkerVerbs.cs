namespace CascadeGraphDb.Cli;

internal static class WorkerVerbs
{
    public static Verb[] All() => [];
}
