using System.Numerics;

namespace CascadeGraphDb.Engine;

/// <summary>The one part of a story's analysis whose cost grows with the number of cascades.</summary>
internal sealed class VectorPass<T>(Transmissions rates, CascadeOptions options)
    where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, double, T>, IComparisonOperators<T, T, bool>
{
    private const int ManyComponents = 200_000;

    private readonly ContagionMatrix<T> _matrix = new(rates, new RowSum<T>(options.Vectorize));
    private readonly KeyNumbers _numbers = new();
    private readonly WidestTiers _widestTiers = new();

    /// <summary>Whether the last story was given up because <typeparamref name="T"/> could not hold it.</summary>
    public bool OutOfRange => _matrix.OutOfRange;

    /// <summary>Each member's row and each cascade's tally, or null for a story out of range or too large.</summary>
    public (Row[] Rows, CascadeTally[] Tallies)? Run(
        CascadeGraph graph, Arrival[] arrivals, Departure[] departures, int cascades)
    {
        _matrix.OutOfRange = false;
        foreach (ref Arrival arrival in arrivals.AsSpan(0, graph.Count))
        {
            _matrix.OutOfRange |= ContagionMatrix<T>.CannotHold(arrival.Phi);
        }

        var rows = new Row[graph.Count];
        var distinct = new List<(int Member, int Copies)>();
        _numbers.Reset(graph.Count);
        long components = 0;
        for (int member = 0, seeds = 0; member < rows.Length; member++)
        {
            _matrix.IsLarge = components > ManyComponents;
            if (graph.IsSeed(member))
            {
                rows[member] = _matrix.Seed(seeds++, graph.WeightOf(member));
            }
            else if (_numbers.NumberOf(arrivals[member].VectorKey) is var number && number < distinct.Count)
            {
                // Equal polynomials give equal rows, so a tier's row is made once and shared.
                rows[member] = rows[distinct[number].Member];
                distinct[number] = (distinct[number].Member, distinct[number].Copies + 1);
            }
            else
            {
                rows[member] = _matrix.From(graph.ParentsOf(member), graph.AlphasOf(member), rows);
                distinct.Add((member, 1));
            }

            if ((components += rows[member].Count) > options.MaxPhiComponents || _matrix.OutOfRange)
            {
                return null;
            }
        }

        var tallies = new CascadeTally[cascades];
        Tally(graph, rows, departures, tallies);
        _widestTiers.Find<T>(rows, distinct, tallies);
        return (rows, tallies);
    }

    private void Tally(CascadeGraph graph, Row[] rows, Departure[] departures, CascadeTally[] tallies)
    {
        var columns = new Column[tallies.Length];
        int member = 0;
        for (; member < rows.Length && graph.Orders[member] <= options.EarlyVotes; member++)
        {
            Visit(member);
        }

        for (int seed = 0; seed < tallies.Length; seed++)
        {
            tallies[seed].EarlyGrowth = columns[seed].Growth;
        }

        for (; member < rows.Length; member++)
        {
            Visit(member);
        }

        for (int seed = 0; seed < tallies.Length; seed++)
        {
            ref Column column = ref columns[seed];
            ref CascadeTally tally = ref tallies[seed];
            (tally.Reached, tally.MaxPhi) = (column.Reached, Real.Widen(column.Largest));
            (tally.Growth, tally.MemberShapes) = (column.Growth, column.Shapes);
        }

        void Visit(int member)
        {
            if (!graph.IsSeed(member))
            {
                Column.Extend(columns, rows[member], departures[member].Shape, graph.ParentsOf(member).Length > 1);
            }
        }
    }

    /// <summary>A cascade's column of C, as far as it has been walked.</summary>
    private struct Column
    {
        public T Previous;
        public T Largest;
        public ulong Shapes;
        public int Reached;
        public int Falls;
        public int Rises;

        // The first member makes no step.
        public readonly GrowthSignature Growth =>
            Reached == 0 ? default : new(Reached - 1 - Falls - Rises, Falls, Rises);

        /// <summary>Phi rises in a plain tree too, so a rise counts only where paths meet.</summary>
        public static void Extend(Span<Column> columns, in Row row, ulong shape, bool pathsMeet)
        {
            ReadOnlySpan<int> seeds = row.Seeds;
            ReadOnlySpan<T> values = row.Phi<T>();
            for (int slot = 0; slot < seeds.Length; slot++)
            {
                T phi = values[slot];
                if (phi != default)
                {
                    ref Column column = ref columns[seeds[slot]];
                    column.Falls += Real.Exceeds(column.Previous, phi) ? 1 : 0;
                    column.Rises += pathsMeet & column.Reached > 0 & Real.Exceeds(phi, column.Previous) ? 1 : 0;
                    column.Reached++;
                    column.Previous = phi;
                    column.Shapes += shape;
                    if (phi > column.Largest)
                    {
                        column.Largest = phi;
                    }
                }
            }
        }
    }
}
