namespace CascadeGraphDb.Cli;

internal static class InferenceVerbs
{
    public static Verb[] All() => [];
}
