namespace CascadeGraphDb.Graph;

/// <summary>
/// A call of <c>date</c>, <c>datetime</c>, <c>duration</c> or their kin. The engine makes null of what it cannot read,
/// which turns a filter into its opposite. So it is asked first what it makes of each argument.
/// </summary>
/// <param name="Text">The statement.</param>
/// <param name="Name">The place of the function's name.</param>
/// <param name="Close">That of its closing bracket.</param>
internal sealed record TemporalCall(StatementText Text, int Name, int Close)
{
    public string Argument => Text.Between(Name + 2, Close - 1);

    /// <summary>Whether the argument has no variable, so that checking it once is enough.</summary>
    public bool IsConstant => !Variables(Name + 2, Close - 1).Any();

    /// <summary>A query for the arguments and results, or null where they may depend on the graph.</summary>
    public string? Probe
    {
        get
        {
            string? binding = Variables(Name + 2, Close - 1).Distinct().ToList() switch
            {
                [] => "",
                [var variable] => Binding(variable),
                _ => null,
            };
            return binding is null ? null : $"{binding}RETURN {Argument} AS given, {Text.Between(Name, Close)} AS made";
        }
    }

    private string Function => Text[Name].Text.ToLowerInvariant();

    /// <exception cref="GraphException">A map has a key that the engine would ignore.</exception>
    public static List<TemporalCall> FindAll(StatementText text)
    {
        List<TemporalCall> calls =
        [
            .. from at in text.Places
               where text[at].IsName && text[at + 1].Is("(") && !text[at - 1].Is(".")
                   && TemporalForms.IsFunction(text[at].Text)
               let close = text.Level(at + 2, 1).LastOrDefault()
               where close > at + 2 && text[close].Is(")")
               select new TemporalCall(text, at, close),
        ];
        calls.ForEach(call => call.CheckKeys());
        return calls;
    }

    /// <summary>
    /// A filter may keep a list's unreadable items from the call, so those count only once the call has failed.
    /// </summary>
    /// <exception cref="GraphException">The engine cannot read an argument, or would misread it.</exception>
    public async Task CheckAsync(CypherRequest request, EngineDialect.Send send, bool hasFailed)
    {
        if (Probe is not { } probe)
        {
            return;
        }

        Rows rows;
        try
        {
            var asked = new CypherRequest(request.Name, probe, request.Parameters, ReadOnly: true);
            rows = (await send(new(asked, probe, Writes: false) { RollsBack = true })).Rows;
        }
        catch (GraphException exception) when (exception.Fault == GraphFault.Rejected)
        {
            // The statement itself will meet the same fault, and the message should be about that.
            return;
        }

        bool allCount = hasFailed || !probe.StartsWith("UNWIND", StringComparison.Ordinal);
        foreach (IReadOnlyList<object?> row in rows.Where(row => allCount || row[1] is not null))
        {
            TemporalForms.Check(Function, given: row[0], made: row[1]);
        }
    }

    public GraphException Unreadable() => TemporalForms.Unreadable(Function, $"a value of {Argument}");

    private void CheckKeys()
    {
        IEnumerable<int> entries = Text[Name + 2].Is("{") ? Text.Level(Name + 3, 1) : [];
        TemporalForms.CheckKeys(Function, entries.Where(IsKey).Select(at => Text[at].Text));
    }

    private bool IsKey(int at) => Text[at + 1].Is(":") && (Text[at - 1].Is("{") || Text[at - 1].Is(","));

    private IEnumerable<string> Variables(int first, int last) =>
        from at in Enumerable.Range(first, last - first + 1)
        where Text[at].IsName && !IsKey(at) && !Text[at - 1].Is(".") && !Text[at + 1].Is("(")
            && !Text[at].Is("null") && !Text[at].Is("true") && !Text[at].Is("false")
        select Text[at].Text;

    /// <summary>A clause that gives a variable its values, if the statement binds it once, and to a constant.</summary>
    private string? Binding(string variable)
    {
        if (Text.Places.Where(at => Text[at].IsName && Text[at].Text == variable && IsBinding(at)).ToList()
            is not [var bound] || bound > Name)
        {
            return null;
        }

        bool isAlias = Text[bound - 1].Is("AS");
        int edge = isAlias ? Find(bound - 2, -1, ",", "WITH", "UNWIND") : Find(bound + 2, 1, "|", "WHERE");
        var (first, last) = isAlias ? (edge + 1, bound - 2) : (bound + 2, edge - 1);
        string clause = isAlias && !Text[edge].Is("UNWIND") ? "WITH" : "UNWIND";
        return edge < 0 || last < first || Variables(first, last).Any()
            ? null
            : $"{clause} {Text.Between(first, last)} AS {Text.Between(bound, bound)} ";

        bool IsBinding(int at) =>
            Text[at - 1].Is("AS") || (Text[at + 1].Is("IN") && Text[at - 1].Text is "(" or "[" or ",");

        int Find(int from, int step, params string[] stops) =>
            Text.Level(from, step).FirstOrDefault(at => stops.Any(Text[at].Is), -1);
    }
}
