using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>A phi vector as the <see cref="VectorLists"/> on a node.</summary>
internal static class StoredVector
{
    public static long ComponentsOf(StoryResult result) => result.Cascades.Sum(cascade => (long)cascade.Size);

    public static IEnumerable<PhiComponent> Read(IReadOnlyDictionary<string, object?> properties)
    {
        VectorLists lists = properties.ContainsKey(VectorLists.Plain.Phi) ? VectorLists.Plain : VectorLists.Logarithmic;
        return ListOf(properties, VectorLists.Seeds).Zip(Numbers(lists.Phi), Numbers(lists.Lengths))
            .Select(component => new PhiComponent((string)component.First!, component.Second, component.Third));

        IEnumerable<WideDouble> Numbers(string name) =>
            ListOf(properties, name).Select(value => lists.ValueOf(Values.Real(value)!.Value));
    }

    /// <summary>Whether a node's lists are exactly those that this vector would be stored as.</summary>
    public static bool Holds(IReadOnlyDictionary<string, object?> properties, PhiVector vector)
    {
        var lists = VectorLists.For(vector);
        return ListOf(properties, VectorLists.Seeds).SequenceEqual(vector.Select(component => component.SeedId))
            && Has(lists.Phi, component => component.Phi)
            && Has(lists.Lengths, component => component.Length);

        bool Has(string name, Func<PhiComponent, WideDouble> part) => ListOf(properties, name).Select(Values.Real)
            .SequenceEqual(vector.Select(component => (double?)lists.NumberOf(part(component))));
    }

    private static IReadOnlyList<object?> ListOf(IReadOnlyDictionary<string, object?> properties, string name) =>
        Values.List(properties.GetValueOrDefault(name));
}
