using System.Diagnostics;
using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;

namespace CascadeGraphDb.Benchmarks;

/// <summary>The project's own spelling of doubles against the framework's, on the numbers of the phi table.</summary>
internal static class NumberSpelling
{
    private const int MostNumbers = 3_000_000, Run = 192, Rounds = 7;

    public static Task MeasureAsync(Bench bench)
    {
        var (network, numbers) = (Bench.Read(bench.Workload), new List<double>());
        var analyzer = new CascadeAnalyzer(network, new());
        for (int story = 0; story < network.StoryIds.Count && numbers.Count < MostNumbers; story++)
        {
            numbers.AddRange(analyzer.Analyze(story).Activations.SelectMany(voter => voter.Vector)
                .SelectMany(part => new[] { part.Phi.Value, part.Phi.Log10, part.Length.Value }).OfType<double>());
        }

        int count = numbers.Count / Run * Run;
        double[] values = [.. numbers, .. new double[ShortestDoubles.Padding]];
        var (text, spellings) = (new byte[ShortestDouble.Room], new ShortestDouble[Run + ShortestDoubles.Padding]);
        double framework = Nanoseconds(start => Each(start, value => DoubleText.Write(value, text)));
        double single = Nanoseconds(start => Each(start, value => ShortestDouble.Write(value, text)));
        double vector = Nanoseconds(start =>
        {
            ShortestDoubles.Find(values.AsSpan(start), spellings, Run);
            foreach (ref ShortestDouble spelling in spellings.AsSpan(0, Run))
            {
                spelling.Lay(text);
            }
        });
        bench.AtLeast(
            "Spelling a double: speed against the framework's",
            framework / single, 2, $"{single:G3} ns, {framework:G3} ns");
        bench.AtLeast(
            "The same with vector instructions, as in `phi.csv`",
            framework / vector, 2, $"{vector:G3} ns, {framework:G3} ns");
        return Task.CompletedTask;

        void Each(int start, Func<double, int> spell)
        {
            foreach (double value in values.AsSpan(start, Run))
            {
                spell(value);
            }
        }

        // The fastest round is the one in optimized code that nothing interrupted.
        double Nanoseconds(Action<int> spellRun) => Enumerable.Range(0, Rounds).Min(_ =>
        {
            long began = Stopwatch.GetTimestamp();
            for (int start = 0; start < count; start += Run)
            {
                spellRun(start);
            }

            return Stopwatch.GetElapsedTime(began).TotalNanoseconds / count;
        });
    }
}
