using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>
/// Writes tables story by story. They replace the folder's earlier ones at <see cref="Commit"/>, and not before.
/// Use it from one thread at a time.
/// </summary>
public sealed class ResultWriter : IDisposable
{
    private readonly WriteOptions _options;
    private readonly StagedFiles _files;
    private readonly TableOutput[] _outputs;
    private readonly StoryEncoder _encoder;

    /// <summary>Makes the folder if need be, and starts a file for each of the options' tables.</summary>
    /// <exception cref="InputException">The folder's name, or a table's, is taken by something else.</exception>
    public ResultWriter(string folder, WriteOptions options)
    {
        (_options, _files) = (options, new StagedFiles(folder));
        try
        {
            _outputs = new TableOutput[options.Tables.Count];
            for (int index = 0; index < _outputs.Length; index++)
            {
                _outputs[index] = Open(options.Tables[index]);
            }

            _encoder = new StoryEncoder(options.Tables, _outputs, block => block.Write());
        }
        catch
        {
            _files.Dispose();
            throw;
        }
    }

    /// <summary>Adds one story's rows.</summary>
    public void Add(IStoryRows story) => _encoder.Add(story);

    /// <summary>
    /// Analyzes and adds every story, in the network's order and with the same bytes at any number of threads.
    /// Memory holds one story's results for each thread.
    /// </summary>
    /// <param name="network">The network.</param>
    /// <param name="cascades">How cascades are computed.</param>
    /// <param name="threads">How many stories are in hand at once. The default is one for each core.</param>
    /// <param name="rowsOf">
    /// Sees each result, from several threads at once, and gives its rows. The default gives the result itself.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    public void AddAll(
        Network network,
        CascadeOptions cascades,
        int? threads = null,
        Func<StoryResult, IStoryRows>? rowsOf = null,
        CancellationToken cancellation = default)
    {
        _encoder.Flush();
        List<StoryEncoder> encoders = [];
        var analysis = new ParallelAnalysis(network, cascades, rowsOf ?? (story => story), cancellation);
        analysis.Run(threads ?? Environment.ProcessorCount, emit =>
        {
            lock (encoders)
            {
                encoders.Add(new StoryEncoder(_options.Tables, _outputs, emit));
                return encoders[^1];
            }
        });
        encoders.ForEach(encoder => _encoder.Users?.Add(encoder.Users!));
    }

    /// <summary>Adds a whole further table, which is not among the options' tables, to the same commit.</summary>
    public void AddTable(Table table, Action<IRowSink> rows)
    {
        TableOutput output = Open(table);
        output.Write(rows);
        _files.Complete(_options.FileNameOf(table), output);
    }

    /// <summary>Puts all the tables in place.</summary>
    public void Commit()
    {
        _encoder.Flush();
        for (int index = 0; index < _outputs.Length; index++)
        {
            if (_options.Tables[index] == ResultTables.Users)
            {
                _outputs[index].Write(sink => ResultTables.Users.WriteAll(_encoder.Users!.ToList(), sink));
            }

            _files.Complete(_options.FileNameOf(_options.Tables[index]), _outputs[index]);
        }

        _files.Commit();
    }

    /// <summary>Removes whatever was not committed.</summary>
    public void Dispose() => _files.Dispose();

    private TableOutput Open(Table table) => TableOutput.To(_files.Create(_options.FileNameOf(table)), table, _options);
}
