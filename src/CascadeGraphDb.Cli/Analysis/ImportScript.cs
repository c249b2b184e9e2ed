using CascadeGraphDb.Graph;

namespace CascadeGraphDb.Cli;

/// <summary>The shell script that hands a bulk import's files to <c>neo4j-admin</c>.</summary>
internal static class ImportScript
{
    public const string Name = "import.sh";

    public const string Advice =
        $"With Neo4j stopped, run ./{Name} [DATABASE] [more arguments for neo4j-admin] in that folder. "
        + "If the database exists, as neo4j does on any server that has been started, add --overwrite-destination: "
        + "that DELETES what it holds. The script runs:";

    public static void Write(string folder, BulkImport import)
    {
        string path = Path.Combine(folder, Name);
        File.WriteAllText(path, $$"""
            #!/bin/sh
            # Usage, with Neo4j stopped: {{Name}} [DATABASE] [more arguments for neo4j-admin]
            # If the database exists, as neo4j does on any server that has been started, add --overwrite-destination.
            # That DELETES what it holds.
            database=neo4j
            case "${1--}" in
              -*) ;;
              *) database=$1; shift ;;
            esac
            cd "$(dirname "$0")" && exec {{import.Command("\"$database\"")}} "$@"

            """.ReplaceLineEndings("\n"));
        if (!OperatingSystem.IsWindows())
        {
            // Whoever may read it may run it, since the importer often runs as the user neo4j.
            UnixFileMode mode = File.GetUnixFileMode(path);
            UnixFileMode readers = mode & (UnixFileMode.UserRead | UnixFileMode.GroupRead | UnixFileMode.OtherRead);
            File.SetUnixFileMode(path, mode | (UnixFileMode)((int)readers >> 2));
        }
    }
}
