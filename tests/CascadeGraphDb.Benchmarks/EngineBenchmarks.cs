using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Benchmarks;

/// <summary>
/// The engine alone, with no reading or writing. It runs in this process, so that cases can be handed over.
/// </summary>
public class EngineBenchmarks
{
    private static Func<int[]> _next;
    private readonly Func<int[]> _work = _next;

    [Benchmark]
    public int[] Analyze() => _work();

    internal static Task MeasureAsync(Bench bench)
    {
        var workload = Bench.Read(bench.Workload);
        var (one, two) = (Seconds(workload, threads: 1), Seconds(workload, threads: 2));
        bench.AtLeast("The engine on 2 threads, against 1", one / two, 1.7, $"{two:G3} s, {one:G3} s");

        Collide("1,000 seeds that feed a community of 20,000: the vector path, against the scalar", wave: 200, 2);
        Collide("The same, so deep that phi is beyond a double", wave: 40, 1);

        foreach (var (shape, create) in HardShapes.All)
        {
            bench.Report($"The engine on {shape}", $"{Seconds(create()):G3} s");
        }

        return Task.CompletedTask;

        void Collide(string what, int wave, double target)
        {
            var collision = HardShapes.Collision(wave);
            var (vector, scalar) = (Seconds(collision), Seconds(collision, vectorize: false));
            bench.AtLeast(what, scalar / vector, target, $"{vector:G3} s, {scalar:G3} s");
        }

        double Seconds(Network network, int threads = 1, bool vectorize = true)
        {
            _next = () => network.AnalyzeAll(new() { Vectorize = vectorize }, result => result.Story.Tiers, threads);
            var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(3)
                .WithIterationCount(9);
            var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance)
                .WithArtifactsPath(bench.PathOf("engine"));
            Summary summary = BenchmarkRunner.Run<EngineBenchmarks>(config);
            return (summary.Reports.FirstOrDefault()?.ResultStatistics?.Median
                ?? throw new InvalidOperationException("BenchmarkDotNet measured nothing. Run with -c Release.")) / 1e9;
        }
    }
}
