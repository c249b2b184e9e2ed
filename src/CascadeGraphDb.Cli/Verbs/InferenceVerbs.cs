namespace CascadeGraphDb.Cli;

internal static class InferenceVerbs
{
    public static Verb[] All() =>
    [
        new StreamVerb(),
        new ReconstructVerb(),
        new SimilarVerb(),
        new AnomaliesVerb(),
        new EstimateVerb(),
        new SimulateVerb(),
    ];
}
