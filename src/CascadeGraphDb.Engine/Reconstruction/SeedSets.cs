namespace CascadeGraphDb.Engine;

/// <summary>The seeds that reach each of a story's voters, as bits, with the words that are all 0 left out.</summary>
internal sealed class SeedSets
{
    private readonly (int Index, ulong Bits)[] _words;
    private readonly int[] _starts;
    private readonly ulong[] _chosenBits;
    private int _chosen;

    public SeedSets(ListedComponent[][] vectors)
    {
        List<(int Index, ulong Bits)> words = [];
        int[] numbers = new int[vectors.Length];
        int seeds = 0;
        _starts = new int[vectors.Length + 1];
        foreach (var (voter, vector) in vectors.Index())
        {
            (int Index, ulong Bits) word = default;
            foreach (ListedComponent component in vector)
            {
                int number = numbers[component.Seed] > 0 ? numbers[component.Seed] : numbers[component.Seed] = ++seeds;
                if (word.Bits != 0 && word.Index != number >> 6)
                {
                    words.Add(word);
                    word = default;
                }

                word = (number >> 6, word.Bits | (1UL << number));
            }

            words.Add(word);
            _starts[voter + 1] = words.Count;
        }

        (_words, _chosenBits) = ([.. words], new ulong[(seeds >> 6) + 1]);
    }

    /// <summary>Picks the voter that <see cref="IsWithinChosen"/> compares with.</summary>
    public void Choose(int voter)
    {
        foreach (var (index, _) in _words.Group(_starts, _chosen))
        {
            _chosenBits[index] = 0;
        }

        foreach (var (index, bits) in _words.Group(_starts, _chosen = voter))
        {
            _chosenBits[index] |= bits;
        }
    }

    /// <summary>Whether every seed that reaches this voter reaches the chosen one too.</summary>
    public bool IsWithinChosen(int voter)
    {
        ulong outside = 0;
        foreach (var (index, bits) in _words.Group(_starts, voter))
        {
            outside |= bits & ~_chosenBits[index];
        }

        return outside == 0;
    }
}
