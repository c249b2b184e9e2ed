using CascadeGraphDb.Engine;
using CascadeGraphDb.Files;
using Microsoft.Extensions.Options;

namespace CascadeGraphDb.Hosting;

/// <summary>Finds all that is wrong with the options, and touches nothing.</summary>
internal sealed class OptionsCheck(TimeProvider time) : IValidateOptions<CascadeGraphOptions>
{
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan Longest = TimeSpan.FromDays(366);

    public ValidateOptionsResult Validate(string? name, CascadeGraphOptions options)
    {
        string?[] findings =
        [
            new object?[] { options.Server, options.Folder is "" ? null : options.Folder, options.Client }
                .Count(graph => graph is not null) == 1
                ? null
                : "Name the graph with exactly one of the options Server, Folder and Client.",
            options is { Every: not null, Cron: not null }
                ? "Give CascadeGraphOptions.Every or CascadeGraphOptions.Cron, not both."
                : null,
            CheckInterval("CascadeGraphOptions.Every", options.Every),
            CheckInterval("CascadeGraphOptions.Poll", options.Poll),
            options.Settle < TimeSpan.Zero || options.Settle > Longest
                ? "CascadeGraphOptions.Settle must be from 0 up to a year."
                : null,
            options.Keep <= TimeSpan.Zero || options.Keep > 1000 * Longest
                ? "CascadeGraphOptions.Keep must be above 0, and up to 1000 years."
                : null,
            CheckCron(options),
            .. NamedFiles.PathsOf(options.Files).Select(CheckFile),
        ];
        string[] faults = [.. findings.OfType<string>()];
        return faults is [] ? ValidateOptionsResult.Success : ValidateOptionsResult.Fail(faults);
    }

    private static string? CheckInterval(string option, TimeSpan? interval) =>
        interval < Shortest || interval > Longest ? $"{option} must be 1ms or more, and up to a year." : null;

    private static string? CheckFile(string path) =>
        path == InputFiles.StandardInput ? "A worker cannot read standard input. Name a file."
        : Path.Exists(path) ? null
        : $"There is no file '{path}'.";

    private string? CheckCron(CascadeGraphOptions options)
    {
        try
        {
            _ = options is { Cron: { } cron, Once: false }
                ? CronSchedule.Parse(cron, options.TimeZone, time.GetUtcNow())
                : null;
            return null;
        }
        catch (InputException exception)
        {
            return exception.Message;
        }
    }
}
