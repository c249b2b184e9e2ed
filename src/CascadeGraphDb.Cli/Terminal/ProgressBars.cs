using Spectre.Console;

namespace CascadeGraphDb.Cli;

/// <summary>Says how far a named step has come. Any thread may call it.</summary>
internal delegate void ShowProgress(string step, long done, long total);

internal static class ProgressBars
{
    /// <summary>Runs the work, with a bar for each step that it reports if someone is watching.</summary>
    public static Task<T> WithProgressAsync<T>(this Terminal terminal, Func<ShowProgress, Task<T>> work) =>
        terminal.ErrorIsScreen ? DrawAsync(terminal, work) : work((_, _, _) => { });

    private static Task<T> DrawAsync<T>(Terminal terminal, Func<ShowProgress, Task<T>> work) =>
        Screen.ConsoleOn(terminal.Error, isScreen: true).Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .StartAsync(context =>
            {
                Dictionary<string, ProgressTask> bars = [];
                return work((step, done, total) =>
                {
                    lock (bars)
                    {
                        if (!bars.TryGetValue(step, out ProgressTask? bar))
                        {
                            bars[step] = bar = context.AddTask(Markup.Escape(step));
                        }

                        bar.MaxValue = Math.Max(1, total);
                        bar.Value = total == 0 ? 1 : done;
                        if (bar.IsFinished)
                        {
                            bar.StopTask();
                        }
                    }
                });
            });
}
