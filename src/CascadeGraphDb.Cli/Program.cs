using CascadeGraphDb.Cli;

using var terminal = Terminal.OfProcess();
return await Tool.RunAsync(args, terminal);
