using CascadeGraphDb.Engine;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Files;

/// <summary>Encodes one thread's stories for all the tables, and adds up their users.</summary>
internal sealed class StoryEncoder : IRowSink
{
    private readonly List<Table> _tables = [];
    private readonly List<IRowEncoder> _encoders = [];
    private readonly IRowEncoder? _cascades;

    public StoryEncoder(IReadOnlyList<Table> tables, TableOutput[] outputs, Action<Block> emit)
    {
        for (int index = 0; index < tables.Count; index++)
        {
            if (tables[index] == ResultTables.Users)
            {
                Users = new UserTotals();
                continue;
            }

            _tables.Add(tables[index]);
            _encoders.Add(outputs[index].NewEncoder(emit));
            _cascades = tables[index] == ResultTables.Cascades ? _encoders[^1] : _cascades;
        }
    }

    /// <summary>Null unless the users table is wanted.</summary>
    public UserTotals? Users { get; }

    public void Add(IStoryRows story)
    {
        for (int index = 0; index < _tables.Count; index++)
        {
            if (_tables[index] == ResultTables.Phi && story is StoryResult result)
            {
                _encoders[index].AddVectors(result);
            }
            else if (_encoders[index] != _cascades)
            {
                story.WriteRows(_tables[index], _encoders[index]);
            }
        }

        if (_cascades is not null || Users is not null)
        {
            story.WriteRows(ResultTables.Cascades, this);
        }
    }

    public void Flush() => _encoders.ForEach(encoder => encoder.Flush());

    /// <summary>A cascade's row is made once, for both of its uses.</summary>
    void IRowSink.Add(ReadOnlySpan<Cell> row)
    {
        _cascades?.Add(row);
        Users?.Add(row);
    }
}
