using System.CommandLine;

namespace CascadeGraphDb.Cli;

/// <summary>The headings of a verb's help, in their order.</summary>
internal enum Topic
{
    Own,
    Files,
    Cascades,
    Fitting,
    Graph,
    Runs,
    Names,
}

/// <summary>A verb, or a group of its options.</summary>
internal interface IOptionSet
{
    void Add(Option option);
}

/// <summary>Adds options to a verb under one heading of its help.</summary>
internal sealed record OptionGroup(Verb Verb, Topic Topic, bool IsRare = false) : IOptionSet
{
    /// <summary>For options that the short help only names.</summary>
    public OptionGroup Rare => this with { IsRare = true };

    public void Add(Option option)
    {
        option.Hidden = IsRare;
        Verb.Add(option);
        Verb.Topics[option] = Topic;
    }
}
