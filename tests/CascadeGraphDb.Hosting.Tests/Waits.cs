namespace CascadeGraphDb.Hosting.Tests;

internal static class Waits
{
    public static async Task<WorkerHealth> FirstRunAsync(this CascadeGraphWorker worker)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        while (worker.Health.LastOutcome is null)
        {
            await Task.Delay(20, patience.Token);
        }

        return worker.Health;
    }
}
