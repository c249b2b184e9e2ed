using CascadeGraphDb.Engine;

namespace CascadeGraphDb.Files;

/// <summary>
/// Matrix Market's sparse matrices: a banner, a row with the size, and then <c>row column [weight]</c> for each
/// entry. The row is the fan. A symmetric matrix stores one triangle.
/// </summary>
internal sealed class MatrixMarketLayout : GraphLayout
{
    public override Layout Name => Layout.MatrixMarket;

    protected override bool FanIsSource => true;

    protected override bool Fits(Probe probe) => probe.Head is [var banner, ..]
        && banner.TrimStart('%', ' ').StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase);

    protected override IEnumerable<GraphEdge> Edges(Lines lines)
    {
        string banner = lines.Filled().First().ToLowerInvariant();
        IEnumerable<string> body = lines.Filled().Where(line => line[0] != '%');
        if (!banner.Contains("coordinate") || Cells.Words(body.FirstOrDefault("")) is not [_, _, var size]
            || Cells.Number(size) is not { } expected)
        {
            throw new InputException(
                $"{lines.Origin.Name} is not a coordinate matrix whose first row has its rows, columns and entries.");
        }

        bool isDirected = !banner.Contains("symmetric") && !banner.Contains("hermitian");
        long entries = 0;
        foreach (string line in body)
        {
            entries++;
            if (Cells.Words(line) is not [var row, var column, .. var weight]
                || !Cells.IsDigits(row) || !Cells.IsDigits(column))
            {
                yield return GraphEdge.Faulty(lines.Number, line, "does not start with a row and a column");
            }
            else if (weight is [] || !weight.All(part => Cells.Number(part) == 0))
            {
                yield return new GraphEdge(lines.Number, row, column, isDirected)
                {
                    Attributes = weight is [] ? null : new() { ["weight"] = weight[0] },
                };
            }
        }

        if (entries < expected)
        {
            throw new InputException(
                $"{lines.Origin.Name} is cut short: it has {Say.Number(entries)} of its {size} entries.");
        }
    }
}
