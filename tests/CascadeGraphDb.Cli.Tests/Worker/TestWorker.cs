using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.Extensions.Time.Testing;

namespace CascadeGraphDb.Cli.Tests.Worker;

/// <summary>A worker inside the test's process, on a clock that moves only when the test says so.</summary>
internal sealed class TestWorker : IAsyncDisposable
{
    public static readonly DateTimeOffset Start = new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly CancellationTokenSource _stop = new();
    private readonly Lines _lines = new();
    private readonly Task<int> _running;

    public TestWorker(string[] args, Dictionary<string, string>? variables = null)
    {
        var verb = new WorkerVerb(Clock);
        var terminal = new Terminal(TextWriter.Null, _lines) { Variable = name => variables?.GetValueOrDefault(name) };
        _running = verb.RunAsync(verb.Parse(args), terminal, _stop.Token);
    }

    public WatchedClock Clock { get; } = new();

    public string Log => string.Join('\n', _lines.All);

    public JsonNode[] Events(string name) =>
        [.. _lines.All.Select(line => JsonNode.Parse(line)).Where(line => (string)line["event"] == name)];

    /// <summary>Returns when the worker next waits for the clock.</summary>
    public async Task Asleep()
    {
        var first =
            await Task.WhenAny(Clock.Timers.Reader.ReadAsync().AsTask(), _running).WaitAsync(TimeSpan.FromMinutes(2));
        await first;
        Assert.True(first != _running, $"The worker ended: {Log}");
    }

    public Task After(TimeSpan time)
    {
        Clock.Advance(time);
        return Asleep();
    }

    public Task AfterMinutes(int minutes) => After(TimeSpan.FromMinutes(minutes));

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        Assert.Equal(0, await _running);
        Assert.Single(Events("WorkerStopped"));
        _stop.Dispose();
    }

    internal sealed class WatchedClock() : FakeTimeProvider(TestWorker.Start)
    {
        public Channel<TimeSpan> Timers { get; } = Channel.CreateUnbounded<TimeSpan>();

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = base.CreateTimer(callback, state, dueTime, period);
            Timers.Writer.TryWrite(dueTime);
            return timer;
        }
    }

    private sealed class Lines : TextWriter
    {
        public System.Collections.Concurrent.ConcurrentQueue<string> All { get; } = new();

        public override Encoding Encoding => Encoding.UTF8;

        public override void WriteLine(string value) => All.Enqueue(value);
    }
}
