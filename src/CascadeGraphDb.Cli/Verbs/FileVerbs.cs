namespace CascadeGraphDb.Cli;

internal static class FileVerbs
{
    public static Verb[] All() => [new AnalyzeVerb(), new InspectVerb()];
}
