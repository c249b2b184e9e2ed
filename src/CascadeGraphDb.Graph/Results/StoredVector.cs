using System.Text.Json;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Graph;

/// <summary>
/// A phi vector as parallel lists on a node. A list cannot hold a null, so where one component is out of a double's
/// range, lists of logarithms stand in for both lists of values.
/// </summary>
internal static class StoredVector
{
    public static double Number(WideDouble value, bool fitsDoubles) => (fitsDoubles ? value.Value : value.Log10)!.Value;

    public static long ComponentsOf(StoryResult result) => result.Cascades.Sum(cascade => (long)cascade.Size);

    public static void Write(PhiVector vector, Utf8JsonWriter writer)
    {
        writer.WriteStartArray("phiSeeds");
        foreach (PhiComponent component in vector)
        {
            writer.WriteStringValue(component.SeedId);
        }

        writer.WriteEndArray();
        bool fits = vector.FitsDoubles();
        WriteList(fits ? "phiValues" : "log10PhiValues", component => component.Phi);
        WriteList(fits ? "lengthValues" : "log10LengthValues", component => component.Length);

        void WriteList(string name, Func<PhiComponent, WideDouble> part)
        {
            writer.WriteStartArray(name);
            foreach (PhiComponent component in vector)
            {
                writer.WriteFloatValue(Number(part(component), fits));
            }

            writer.WriteEndArray();
        }
    }

    public static IEnumerable<PhiComponent> Read(IReadOnlyDictionary<string, object?> properties)
    {
        bool fits = properties.ContainsKey("phiValues");
        return Values.List(properties.GetValueOrDefault("phiSeeds"))
            .Zip(Numbers(fits ? "phiValues" : "log10PhiValues"), Numbers(fits ? "lengthValues" : "log10LengthValues"))
            .Select(component => new PhiComponent((string)component.First!, component.Second, component.Third));

        IEnumerable<WideDouble> Numbers(string name) => Values.List(properties.GetValueOrDefault(name))
            .Select(value => fits ? Values.Real(value)!.Value : WideDouble.FromLog10(Values.Real(value)!.Value));
    }
}
