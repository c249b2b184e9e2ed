namespace CascadeGraphDb.Cli;

internal static class StudyVerbs
{
    public static Verb[] All() => [new FitVerb(), new ReportVerb()];
}
