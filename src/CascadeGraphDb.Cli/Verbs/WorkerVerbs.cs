namespace CascadeGraphDb.Cli;

internal static class WorkerVerbs
{
    public static Verb[] All() => [new WorkerVerb(TimeProvider.System)];
}
