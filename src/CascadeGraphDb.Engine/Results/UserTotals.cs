using System.Runtime.InteropServices;
using CascadeGraphDb.Engine.Tables;

namespace CascadeGraphDb.Engine;

/// <summary>What one user's cascades add up to, across stories.</summary>
/// <param name="UserId">The user.</param>
/// <param name="CascadesSeeded">The cascades that the user started.</param>
/// <param name="Reach">Their members, without the user.</param>
/// <param name="Influence">The sum of their <see cref="Cascade.Influence"/>.</param>
public readonly record struct UserSummary(string UserId, int CascadesSeeded, long Reach, double Influence);

/// <summary>Adds cascades up by seed. The totals have the same bits in whatever order the cascades come.</summary>
public sealed class UserTotals : IRowSink
{
    /// <summary>Influence is summed in whole units of 2^-64, since sums of doubles depend on their order.</summary>
    private const int FractionBits = 64;

    private static readonly int SeedColumn = ResultTables.Cascades.IndexOf("seedId");
    private static readonly int SizeColumn = ResultTables.Cascades.IndexOf("size");
    private static readonly int InfluenceColumn = ResultTables.Cascades.IndexOf("influence");

    private readonly Dictionary<string, (int Cascades, long Reach, UInt128 Influence)> _totals = [];

    /// <summary>Adds a cascade.</summary>
    public void Add(Cascade cascade) => Add(cascade.SeedId, cascade.Size, cascade.Influence);

    /// <summary>Adds a row of <see cref="ResultTables.Cascades"/>.</summary>
    public void Add(ReadOnlySpan<Cell> row) =>
        Add(row[SeedColumn].Text, row[SizeColumn].Whole, row[InfluenceColumn].Real);

    /// <summary>Adds what another thread has gathered.</summary>
    public void Add(UserTotals other)
    {
        foreach (var (user, total) in other._totals)
        {
            Add(user, total);
        }
    }

    /// <summary>Each user who seeded a cascade, in ordinal order of id.</summary>
    public IReadOnlyList<UserSummary> ToList()
    {
        string[] users = [.. _totals.Keys];
        Array.Sort(users, StringComparer.Ordinal);
        return Array.ConvertAll(users, user =>
        {
            var (cascades, reach, influence) = _totals[user];
            return new UserSummary(user, cascades, reach, Math.ScaleB((double)influence, -FractionBits));
        });
    }

    private void Add(string user, long size, double influence) =>
        Add(user, (1, size - 1, (UInt128)Math.ScaleB(influence, FractionBits)));

    private void Add(string user, (int Cascades, long Reach, UInt128 Influence) more)
    {
        ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(_totals, user, out _);
        total = (total.Cascades + more.Cascades, total.Reach + more.Reach, total.Influence + more.Influence);
    }
}
