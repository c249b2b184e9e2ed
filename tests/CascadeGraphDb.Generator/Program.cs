using CascadeGraphDb.Generator;

foreach (var (path, text) in GeneratedFiles.Stale())
{
    File.WriteAllText(Path.Combine(GeneratedFiles.Root, path), text);
    Console.WriteLine($"Rewrote {path}");
}
