namespace CascadeGraphDb.Engine;

/// <summary>
/// Measures of the tree, or for a story the forest, in which each member keeps only its dominant parent.
/// </summary>
/// <param name="Size">Its members. Where cascades collide, each member is in one tree only.</param>
/// <param name="MaxBreadth">The most members at one depth.</param>
/// <param name="TimeToDepth">The seconds until the first member at depth 1, at depth 2, and so on.</param>
/// <param name="StructuralVirality">The mean distance between two members of one tree; null for a lone seed.</param>
public readonly record struct TreeMeasures(
    int Size, int MaxBreadth, IReadOnlyList<double> TimeToDepth, double? StructuralVirality);
