using System.Diagnostics.Metrics;
using CascadeGraphDb.Hosting;
using Prometheus;

namespace CascadeGraphDb.Cli;

/// <summary>
/// Copies one host's worker metrics into a Prometheus registry. The library's own adapter would rename them, and show
/// counters as gauges.
/// </summary>
internal sealed class PrometheusBridge : IDisposable
{
    private readonly MeterListener _listener = new();

    public PrometheusBridge(IMeterFactory meters)
    {
        MetricFactory make = Metrics.WithCustomRegistry(Registry);
        Meter worker = meters.Create(CascadeGraphServices.TelemetryName);
        _listener.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter == worker)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        _listener.SetMeasurementEventCallback<long>((counter, value, tags, _) => make
            .CreateCounter(counter.Name, counter.Description!, [.. tags.ToArray().Select(tag => tag.Key)])
            .WithLabels([.. tags.ToArray().Select(tag => $"{tag.Value}")])
            .Inc(value));
        _listener.SetMeasurementEventCallback<double>(
            (gauge, value, _, _) => make.CreateGauge(gauge.Name, gauge.Description!).Set(value));
        _listener.Start();
        Registry.AddBeforeCollectCallback(_listener.RecordObservableInstruments);
        DotNetStats.Register(Registry);
    }

    public CollectorRegistry Registry { get; } = Metrics.NewCustomRegistry();

    public void Dispose() => _listener.Dispose();
}
